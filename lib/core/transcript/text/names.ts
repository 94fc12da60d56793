/** A paragraph of a typed transcript, with the number of the line on which it begins. */
export interface SpeakerText {
  start: number;
  end: number;
  text: string;
  speaker?: string;
  line: number;
}

const NAME_WORD = String.raw`[\p{Lu}\p{Lo}][\p{L}\p{M}\d.'’_-]*`;
const PARTICLE = '(?:van|von|de|der|den|del|da|di|la|le|bin|al) ';
/** Up to four capitalised words, which may be followed by a number or a remark in parentheses. */
const NAME = new RegExp(
  String.raw`^${NAME_WORD}(?:,? (?:${PARTICLE})*${NAME_WORD}){0,3}(?: #?\d+)?(?: \([^()]+\))?$`,
  'u',
);
/** A name before a colon or a tab. Tabs separate the cells of a table. */
const LABEL = /^([^:：\t\n]{1,60})(?::\s|：|\t)/;
const FIRST_LINE = /^([^\n]{0,59}[^\n.])\n/;

export function isName(text: string): boolean {
  return text.length <= 60 && NAME.test(text);
}

/** Splits a text such as "Host: Welcome" into the speaker's name and the rest. */
export function splitLabel(text: string, pattern = LABEL): { speaker: string; text: string } | undefined {
  const [label = '', name = ''] = pattern.exec(text) ?? [];
  const rest = text.slice(label.length);
  return isName(name.trim()) && rest.trim() ? { speaker: name.trim(), text: rest } : undefined;
}

/** Turns typed names into speakers only if the text uses them regularly, so that a lone "Note:" stays text. */
export function extractSpeakers(passages: readonly SpeakerText[]): readonly SpeakerText[] {
  if (passages.some(({ speaker }) => speaker)) return passages;
  const labels = labelsOf(passages);
  let speaker: string | undefined;
  return passages.map((passage, index) => {
    speaker = labels[index]?.speaker ?? speaker;
    return speaker ? { ...passage, speaker, ...labels[index] } : passage;
  });
}

function labelsOf(passages: readonly SpeakerText[]): ReturnType<typeof splitLabel>[] {
  const inline = passages.map(({ text }) => splitLabel(text));
  const names = inline.flatMap((label) => label?.speaker ?? []);
  const share = names.length / passages.length;
  const namesRecur = new Set(names).size * 2 <= names.length;
  if (names.length >= 2 && share >= (namesRecur ? 0.2 : 0.6)) return inline;
  // Without a colon, names are recognised only if every passage has one as its first line.
  const above = passages.map(({ text }) => splitLabel(text, FIRST_LINE));
  return above.length >= 2 && above.every(Boolean) ? above : [];
}
