import type { Cue } from '../model';

const NUMBERED = /^(?:(?:speaker|spk|ch)[_ ]?)?(\d{1,6})$/i;

/** Turns a recogniser's ids, such as `0`, `spk_0`, `SPEAKER_00` and `A`, into "Speaker 1" and "Speaker A". */
export function nameSpeakers(cues: Cue[]): Cue[] {
  const speakerNumberOf = ({ speaker = '' }: Cue): number => Number(NUMBERED.exec(speaker)?.[1]);
  const shift = cues.some((cue) => speakerNumberOf(cue) === 0) ? 1 : 0;
  for (const cue of cues) {
    const number = speakerNumberOf(cue);
    if (number >= 0) cue.speaker = `Speaker ${number + shift}`;
    else if (/^[A-Z]$/.test(cue.speaker ?? '')) cue.speaker = `Speaker ${cue.speaker}`;
  }
  return cues;
}
