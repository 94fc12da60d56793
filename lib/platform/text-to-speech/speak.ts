import { Failure } from '@/lib/core/util/failure';
import { after, childOf, onAbort, pollFor } from '@/lib/core/util/lifetime';
import { sendToBackground } from '@/lib/platform/messaging';
import type { Utterance } from '@/lib/protocol/runtime-messages';
import { speakingTime } from './speaking-time';
import { pickVoice } from './voices';

/** The browser lists its voices a moment after it is first asked. */
const VOICES_TIMEOUT_MS = 2000;
/** An engine may never report the end, so speech counts as ended after this many times its expected length. */
const TIMEOUT_FACTOR = 3;
/** The errors that mean only that speech was stopped. */
const STOP_ERRORS = ['interrupted', 'canceled'];

let firstListing: Promise<unknown> | undefined;

export async function listVoices(): Promise<SpeechSynthesisVoice[]> {
  if (!window.speechSynthesis) return [];
  firstListing ??= pollFor(() => speechSynthesis.getVoices().length || undefined, VOICES_TIMEOUT_MS);
  await firstListing;
  return Array.from(speechSynthesis.getVoices());
}

/** Resolves with the name of the error, or with undefined. */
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
    // The page shares the speech queue, so the queue is cleared only while this utterance is in it.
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

/** Chrome lets a frame speak only after a user gesture in that frame, which a start from the panel does not provide. */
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
  const timeout = VOICES_TIMEOUT_MS + TIMEOUT_FACTOR * speakingTime(utterance.text, utterance.rate);
  after(timeout, () => speech.abort(), speech.signal);
  const stopped = new Promise((resolve) => onAbort(speech.signal, () => resolve(undefined)));
  const error = await Promise.race([attempt(), stopped]).finally(() => speech.abort());
  if (error === 'no-voice') throw new Failure('noVoice');
  if (error && !STOP_ERRORS.includes(String(error))) throw new Failure('speechFailed', String(error));
}
