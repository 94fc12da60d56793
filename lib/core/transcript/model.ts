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
  | 'podcast-feed'
  | 'docx'
  | 'txt';

/** Times are in seconds. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Word extends Span {
  text: string;
  /** The speech recogniser had low confidence in this word. */
  isDoubtful?: true;
}

/** Bold, italics and underlining: the styles that most caption formats have. */
export const TEXT_STYLES = ['b', 'i', 'u'] as const;
export type TextStyle = (typeof TEXT_STYLES)[number];

const MARKUP_TAGS = [...TEXT_STYLES, 'ruby', 'rt', 'lang'] as const;
export type MarkupTag = (typeof MARKUP_TAGS)[number];

export function isMarkupTag(name: unknown): name is MarkupTag {
  return (MARKUP_TAGS as readonly unknown[]).includes(name);
}

/** Styled text as a small tree of plain data, so that a caption is never parsed as HTML. */
export type Markup = string | { tag: MarkupTag; language?: string; children: Markup[] };

export interface Cue extends Span {
  /** Plain text, with `\n` between lines. It equals the joined strings of `markup`, without those inside `rt`. */
  text: string;
  /** Present only where some of the text is styled. */
  markup?: Markup[];
  speaker?: string;
  /** The timed words, in order. Each word's text occurs in `text`, after the text of the word before. */
  words?: Word[];
  /** WebVTT's settings as written, such as `line:0 align:start`. */
  settings?: string;
  /** Set where the user's outline decides the paragraphs. This field is never stored. */
  opensParagraph?: boolean;
}

/** A comment in the file, which belongs before the first cue that starts at or after `at`. */
export interface Note {
  at: number;
  text: string;
}

/** A transcript file that a manifest names. */
export interface LinkedTrack {
  /** The URL as the manifest writes it, which may be relative. */
  url: string;
  label: string;
  language: string;
  isChapters?: boolean;
}

export type WarningCode =
  | 'skippedBlock'
  | 'badTiming'
  | 'endBeforeStart'
  | 'lenient'
  | 'guessedEncoding'
  | 'missingSegments'
  | 'missingSamples'
  | 'firstCanvas'
  | 'severalLists'
  | 'untimedStart'
  | 'more';

export interface Warning {
  code: WarningCode;
  /** Fills the `$1` of the message: a line number, an encoding or a count. */
  detail: string;
}

export interface Transcript {
  format: Format;
  /** The character encoding. It is empty for a Word document, where there is none to choose. */
  encoding: string;
  language?: string;
  /** The file holds transcripts in these languages too. The `language` hint picks one. */
  otherLanguages?: string[];
  /** The cues in order of start. They may overlap. */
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
  /** The transcript files that a manifest links to. The manifest may then have no cues of its own. */
  links?: LinkedTrack[];
  /** The file names the media of the `media` hint, and this transcript is what it has for that media. */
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
