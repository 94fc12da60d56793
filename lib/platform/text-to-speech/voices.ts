import { primaryLanguage } from '@/lib/core/util/languages';
import type { Utterance } from '@/lib/protocol/runtime-messages';
import type { Preferences } from '@/lib/storage/preferences/declarations';

export type Voice = Pick<SpeechSynthesisVoice, 'name' | 'lang' | 'localService' | 'default'>;

export function utteranceOf(text: string, language: string, settings: Preferences): Utterance {
  const { voice, voiceRate, voicePitch, voiceVolume } = settings;
  return {
    text: text.replace(/\s+/g, ' '),
    language,
    voice,
    rate: voiceRate,
    pitch: voicePitch,
    volume: voiceVolume / 100,
  };
}

/**
 * The user's voice if it speaks the language, or else a local voice that does, or else the user's or any local voice.
 * An online voice sends the text to its maker, so it is used only if the user has picked it.
 */
export function pickVoice<Kind extends Voice>(
  voices: readonly Kind[],
  { voice, language }: Utterance,
): Kind | undefined {
  const speaks = ({ lang }: Kind): boolean => !language || primaryLanguage(lang) === primaryLanguage(language);
  const chosen = voices.find(({ name }) => name === voice);
  const local = voices.filter(({ localService }) => localService).sort((a, b) => Number(b.default) - Number(a.default));
  const exact = local.filter(({ lang }) => lang.toLowerCase() === language.toLowerCase());
  return [chosen, ...exact, ...local].find((other) => other && speaks(other)) ?? chosen ?? local[0];
}
