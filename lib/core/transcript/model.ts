export type Format =
  | 'vtt'
  | 'srt'
  | 'sbv'
  | 'ass'
  | 'ssa'
  | 'ttml'
  | 'lrc'
  | 'youtube-json3'
  | 'youtube-srv1'
  | 'youtube-srv3'
  | 'whisper-json'
  | 'whisperx-json'
  | 'whispercpp-json'
  | 'assemblyai-json'
  | 'elevenlabs-json'
  | 'deepgram-json'
  | 'aws-transcribe-json'
  | 'podcast-json'
  | 'ramp-json'
  | 'sidecue-json'
  | 'json'
  | 'iiif-manifest'
  | 'iiif-annotations'
  | 'docx'
  | 'txt';

/** Times are seconds. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Word extends Span {
  text: string;
  /** The recogniser was not sure of it. */
  isDoubtful?: true;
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
  /** In order. Each word's text occurs in `text`, after that of the word before. */
  words?: Word[];
  /** WebVTT's settings as written, such as `line:0 align:start`. */
  settings?: string;
  /** Set where the user's outline decides the paragraphs. It is never stored. */
  opensParagraph?: boolean;
}

/** A comment in the file, which belongs before the first cue that starts at or after `at`. */
export interface Note {
  at: number;
  text: string;
}

/** A transcript file that a manifest names. */
export interface LinkedTrack {
  /** As written, so it may be relative. */
  url: string;
  label: string;
  language: string;
}

export type WarningCode =
  | 'skippedBlock'
  | 'badTiming'
  | 'endBeforeStart'
  | 'lenient'
  | 'guessedEncoding'
  | 'missingSegments'
  | 'firstCanvas'
  | 'untimedStart'
  | 'more';

export interface Warning {
  code: WarningCode;
  /** Fills the `$1` of the message: a line number, an encoding or a count. */
  detail: string;
}

export interface Transcript {
  format: Format;
  /** Empty for a Word document, which offers no choice. */
  encoding: string;
  language?: string;
  /** In order of start. They may overlap. */
  cues: Cue[];
  warnings: Warning[];
  /** The text has no times. Its cues are its paragraphs, each with a start and an end of 0. */
  untimed?: true;
  /** The format is that of a speech recogniser. */
  generated?: true;
  notes?: Note[];
  /** The header's fields, such as a title or an author. */
  metadata?: Record<string, string>;
  chapters?: Cue[];
  /** A manifest may have these and no cues of its own. */
  links?: LinkedTrack[];
  /** A manifest has a canvas for the media that the reader was told of, and this is its content. */
  matchesMedia?: true;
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
