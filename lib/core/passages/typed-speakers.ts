import { spliceMarkup } from '@/lib/core/editing/splice-markup';
import type { Cue } from '@/lib/core/transcript/model';
import { splitLabel } from '@/lib/core/transcript/text/names';

/** Zoom names the speaker in the text of nearly every cue. A file with a "Note:" here and there does not. */
const MIN_LABELLED_SHARE = 0.9;
const SAMPLE_SIZE = 200;

/**
 * Turns names typed before the text of cues into speakers. This is for the panel, where a speaker can be shown once and
 * renamed. The converter leaves the text as it is written.
 */
export function withTypedSpeakers(cues: Cue[]): Cue[] {
  const sample = cues.slice(0, SAMPLE_SIZE);
  const labelled = sample.filter(({ text, speaker, words }) => !speaker && !words && splitLabel(text));
  if (labelled.length < 2 || labelled.length < sample.length * MIN_LABELLED_SHARE) return cues;
  return cues.map((cue) => {
    const label = cue.speaker || cue.words ? undefined : splitLabel(cue.text);
    if (!label) return cue;
    const markup = cue.markup && spliceMarkup(cue.markup, 0, cue.text.length - label.text.length, '');
    return { ...cue, ...label, ...(markup && { markup }) };
  });
}
