import { timeAt } from '@/lib/core/timeline/clock';
import { escapedCue } from '@/lib/core/tracks/escaped-cue';
import type { RawCue } from '@/lib/core/tracks/track';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { dig, labelOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import type { Player } from '@/lib/players/player';

/** How long a cue is assumed to last, until the next `cuechange` gives its real end. */
const ASSUMED_CUE_SECONDS = 10;
const MAX_CUES = 20_000;

/**
 * Vimeo's messages report only the cues on screen, with no times. This collects those cues and times them by the
 * player's clock, for as long as the viewer has captions on. Returns the handler for `cuechange`.
 */
export function collectActiveCues(player: Player): (data: unknown) => void {
  /** Identifies the media and the language that `cues` belong to. It is part of the track's id. */
  let trackKey = '';
  let cues: RawCue[] = [];
  let openCue: RawCue | undefined;
  let revision = 0;

  return (data) => {
    const language = labelOf(dig(data, 'language'));
    const now = timeAt(player.state.clock, Date.now());
    const text = listOf(dig(data, 'cues'))
      .map((cue) => stringOf(dig(cue, 'text')))
      .join('\n');
    if (openCue && now > openCue.start) openCue.end = Math.min(now, openCue.end);
    const currentKey = player.identity.mediaKey + language;
    if (text && trackKey !== currentKey) {
      trackKey = currentKey;
      cues = [];
    }
    const isKnown = cues.some(
      (cue) => cue.text === escapedCue(0, 0, text).text && now >= cue.start - 1 && now <= cue.end,
    );
    openCue = text && !isKnown && cues.length < MAX_CUES ? escapedCue(now, now + ASSUMED_CUE_SECONDS, text) : undefined;
    if (openCue) cues.push(openCue);
    const info = trackInfo(`seen:${trackKey}`, { kind: dig(data, 'kind'), label: dig(data, 'label'), language });
    if (info && cues.length > 0)
      player.tracks.set([{ ...info, partial: true, revision: ++revision, read: () => ({ cues }) }]);
  };
}

type TextTrackSetting = { language: string; kind: string; showing: boolean };

/** Hides and shows the enabled track. A hidden track stays enabled, since its cues may be the only transcript. */
export function captionVisibility(enable: (track: TextTrackSetting) => void): {
  hide(hides: boolean): void;
  noteTrack(data: unknown): void;
} {
  let current: Omit<TextTrackSetting, 'showing'> | undefined;
  let isHidden = false;
  return {
    hide(hides) {
      isHidden = hides;
      if (current) enable({ ...current, showing: !hides });
    },
    noteTrack(data) {
      const language = labelOf(dig(data, 'language'));
      const kind = labelOf(dig(data, 'kind'));
      if (!language || (language === current?.language && kind === current.kind)) return;
      current = { language, kind };
      if (isHidden) enable({ ...current, showing: false });
    },
  };
}
