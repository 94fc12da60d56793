/** What the aids need of a player's tracks. A panel or the background reads the tracks, and supplies the bridge. */
import type { Fault } from '@/lib/failure';
import type { Preferences } from '@/lib/storage/declarations';
import { type CueIndex, indexOfCues } from '@/lib/timeline/cue-index';
import type { Cue } from '@/lib/transcript/model';
import type { Shown } from './excerpt/excerpts';

/** A track as the user has it, with edits and timing. */
export interface Script {
  cues: readonly Cue[];
  language: string;
}

interface SignFile {
  id: string;
  type: string;
  size: number;
}

export interface Programme {
  captions: Script | null;
  second: Script | null;
  descriptions: Script | null;
  chapters: Script | null;
  describedAddress: string | null;
  /** An address, or a file whose bytes follow on request. */
  sign: string | SignFile | null;
  /** Why there are no captions, where a track has failed. */
  fault: Fault | null;
}

export const EMPTY_PROGRAMME: Programme = {
  captions: null,
  second: null,
  descriptions: null,
  chapters: null,
  describedAddress: null,
  sign: null,
  fault: null,
};

export interface Supply {
  /** The demand that it answers. */
  demand: string;
  /** Nothing is still being looked for or read. */
  isComplete: boolean;
  changes: Partial<Programme>;
}

/** How the aids of a player stand. */
export interface AidReport {
  id: string;
  /** The key of the joined player that they were made for. */
  mediaKey: string;
  excerpt?: Shown;
  /** Present while they need a programme. It changes when the programme may have. */
  demand?: string;
  /** They need it now. Other players' programmes can wait until they start. */
  isDue: boolean;
  /** The sign-language file whose bytes they lack. */
  missingFile?: string;
  /** The player is paused for a description, and will go on by itself. */
  isHolding: boolean;
  /** The user's volume, while the player's is lowered. */
  volume?: number;
  resumeAt?: number;
  /** When the user last gave it a command or it last started, in epoch milliseconds. */
  usedAt: number;
  fault?: Fault;
}

export const AID_SWITCHES = [
  'captions',
  'descriptions',
  'describedVersion',
  'readAloud',
  'signLanguage',
  'pauseAfterCue',
] as const;

export type AidSwitch = (typeof AID_SWITCHES)[number];

export function needsProgramme(settings: Preferences): boolean {
  return settings.keepWatched || AID_SWITCHES.some((name) => settings[name]);
}

export function indexOf(script: Script | null): CueIndex {
  return indexOfCues(script?.cues);
}

export function activeCues(script: Script | null, time: number): Cue[] {
  return indexOf(script)
    .activeAt(time)
    .flatMap((at) => script?.cues[at] ?? []);
}
