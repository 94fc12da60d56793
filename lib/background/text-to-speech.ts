/** Chrome's own speech API, for frames that may not speak. */
import { browser } from 'wxt/browser';
import { pickVoice } from '@/lib/platform/text-to-speech/voices';
import type { Utterance } from '@/lib/protocol/runtime-messages';

/** Gives the name of the error, or null. */
export async function speakForFrame(utterance: Utterance): Promise<string | null> {
  const voices = (await browser.tts.getVoices()).map(({ voiceName = '', lang = '', remote }) => ({
    name: voiceName,
    lang,
    localService: !remote,
    default: false,
  }));
  const voiceName = pickVoice(voices, utterance)?.name;
  if (!voiceName) return 'no-voice';
  const { text, rate, pitch, volume } = utterance;
  return new Promise((resolve) => {
    const onEvent = ({ type }: { type: string }): void => {
      if (type === 'error') resolve('synthesis-failed');
      if (['end', 'interrupted', 'cancelled'].includes(type)) resolve(null);
    };
    browser.tts.speak(text, { voiceName, rate, pitch, volume, onEvent }).catch(() => resolve('synthesis-failed'));
  });
}

export async function stopSpeaking(): Promise<void> {
  browser.tts.stop();
}
