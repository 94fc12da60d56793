import { Failure } from '@/lib/core/util/failure';
import { after, childOf, onAbort, pollFor } from '@/lib/core/util/lifetime';
import { sendToBackground } from '@/lib/platform/messaging';
import type { Utterance } from '@/lib/protocol/runtime-messages';
import { speakingTime } from './reading-time';
import { pickVoice } from './voices';

/** The browser lists its voices a moment after it is first asked. */
const VOICES_WAIT = 2000;
/** An engine may never report the end. This many times the expected length counts as that. */
const PATIENCE = 3;
const STOPPED = ['interrupted', 'canceled'];

let firstListing: Promise<unknown> | undefined;

export async function listVoices(): Promise<SpeechSynthesisVoice[]> {
  if (!window.speechSynthesis) return [];
  firstListing ??= pollFor(() => speechSynthesis.getVoices().length || undefined, VOICES_WAIT);
  await firstListing;
  return Array.from(speechSynthesis.getVoices());
}

/** Gives the name of the error, or nothing. */
async function speakHere(utterance: Utterance, stop: AbortSignal): Promise<unknown> {
  const voice = pickVoice(await listVoices(), utterance);
  if (stop.aborted) return undefined;
  if (!voice) return 'no-voice';
  const { text, language, rate, pitch, volume } = utterance;
  const spoken = Object.assign(new SpeechSynthesisUtterance(text), {
    voice,
    lang: language || voice.lang,
    rate,
    pitch,
    volume,
  });
  return new Promise((resolve) => {
    // The page shares the queue, so it is cleared only while our utterance is in it.
    const cancel = (): void => speechSynthesis.cancel();
    const settle = (event: Event): void => {
      stop.removeEventListener('abort', cancel);
      resolve((event as SpeechSynthesisErrorEvent).error);
    };
    for (const type of ['end', 'error']) spoken.addEventListener(type, settle);
    stop.addEventListener('abort', cancel);
    speechSynthesis.speak(spoken);
  });
}

/** Chrome lets a frame speak only after a gesture in it, and a start from the panel is none. */
async function speakInBackground(utterance: Utterance, stop: AbortSignal): Promise<unknown> {
  const stopSpeaking = (): void => void sendToBackground('stopSpeaking');
  stop.addEventListener('abort', stopSpeaking);
  const error = await sendToBackground('speak', utterance);
  stop.removeEventListener('abort', stopSpeaking);
  return error;
}

/** Resolves when the text has been spoken, or `stop` has ended it. */
export async function speak(utterance: Utterance, stop: AbortSignal): Promise<void> {
  const speech = childOf(stop);
  const attempt = async (): Promise<unknown> => {
    const error = await speakHere(utterance, speech.signal);
    return error === 'not-allowed' && import.meta.env.CHROME && !speech.signal.aborted
      ? speakInBackground(utterance, speech.signal)
      : error;
  };
  after(VOICES_WAIT + PATIENCE * speakingTime(utterance.text, utterance.rate), () => speech.abort(), speech.signal);
  const stopped = new Promise((resolve) => onAbort(speech.signal, () => resolve(undefined)));
  const error = await Promise.race([attempt(), stopped]).finally(() => speech.abort());
  if (error === 'no-voice') throw new Failure('noVoice');
  if (error && !STOPPED.includes(String(error))) throw new Failure('speechFailed', String(error));
}
