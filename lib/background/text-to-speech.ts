/** Speaks through Chrome's `tts` API, for frames that are not allowed to use speech synthesis themselves. */
import { browser } from 'wxt/browser';
import { logError } from '@/lib/core/util/log';
import { pickVoice } from '@/lib/platform/text-to-speech/voices';
import type { Utterance } from '@/lib/protocol/runtime-messages';

/** Resolves when the speech has ended, with the name of the error or with null. */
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
    browser.tts.speak(text, { voiceName, rate, pitch, volume, onEvent }).catch((error) => {
      logError(error);
      resolve('synthesis-failed');
    });
  });
}

export async function stopSpeaking(): Promise<void> {
  browser.tts.stop();
}
