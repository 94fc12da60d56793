export type Format = 'vtt' | 'srt' | 'youtube-json3' | 'ttml';

/** Times are seconds. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Word extends Span {
  text: string;
}

export type MarkupTag = 'b' | 'i' | 'u' | 'ruby' | 'rt' | 'lang';

/** Styled text as a small tree of our own, so that a caption never becomes HTML. */
export type Markup = string | { tag: MarkupTag; language?: string; children: Markup[] };

export interface Cue extends Span {
  /** Plain, with `\n` between lines. It equals the strings of `markup` joined, those inside `rt` left out. */
  text: string;
  /** Present only where some of the text is styled. */
  markup?: Markup[];
  speaker?: string;
  words?: Word[];
}

export type WarningCode =
  'skippedBlock' | 'badTiming' | 'endBeforeStart' | 'lenient' | 'guessedEncoding' | 'missingSegments' | 'more';

export interface Warning {
  code: WarningCode;
  /** Fills the `$1` of the message: a line number, an encoding or a count. */
  detail: string;
}

export interface Transcript {
  format: Format;
  encoding: string;
  language?: string;
  /** In order of start. They may overlap. */
  cues: Cue[];
  warnings: Warning[];
}

export type ReadErrorCode =
  | 'empty'
  | 'html'
  | 'pdf'
  | 'binary'
  | 'unknownFormat'
  | 'noCues'
  | 'malformed'
  | 'unknownEncoding'
  | 'tooLarge'
  | 'tooManyCues'
  | 'tooDeep';
