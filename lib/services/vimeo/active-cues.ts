import { timeAt } from '@/lib/core/timeline/clock';
import { escapedCue } from '@/lib/core/tracks/escaped-cue';
import type { RawCue } from '@/lib/core/tracks/track';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { dig, labelOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import type { Player } from '@/lib/players/player';

/** How long a cue is taken to last until the next change tells. */
const ASSUMED_LENGTH = 10;
const MAX_CUES = 20_000;

/**
 * By messages Vimeo tells only the cues on screen, with no times. They are timed by the player's clock and collected,
 * for as long as the viewer has captions on. Returns the handler of `cuechange`.
 */
export function collectActiveCues(player: Player): (data: unknown) => void {
  let source = '';
  let cues: RawCue[] = [];
  let open: RawCue | undefined;
  let revision = 0;

  return (data) => {
    const language = labelOf(dig(data, 'language'));
    const now = timeAt(player.state.clock, Date.now());
    const text = listOf(dig(data, 'cues'))
      .map((cue) => stringOf(dig(cue, 'text')))
      .join('\n');
    if (open && now > open.start) open.end = Math.min(now, open.end);
    if (text && source !== player.identity.mediaKey + language)
      [source, cues] = [player.identity.mediaKey + language, []];
    const isKnown = cues.some(
      (cue) => cue.text === escapedCue(0, 0, text).text && now >= cue.start - 1 && now <= cue.end,
    );
    open = text && !isKnown && cues.length < MAX_CUES ? escapedCue(now, now + ASSUMED_LENGTH, text) : undefined;
    if (open) cues.push(open);
    const info = trackInfo(`seen:${source}`, { kind: dig(data, 'kind'), label: dig(data, 'label'), language });
    if (info && cues.length > 0)
      player.tracks.set([{ ...info, partial: true, revision: ++revision, read: () => ({ cues }) }]);
  };
}

type Track = { language: string; kind: string; showing: boolean };

/** Keeps the track that is on from being drawn. It stays on, since its cues may be all the transcript that we have. */
export function captionDrawing(enable: (track: Track) => void): {
  hide(hides: boolean): void;
  noteTrack(data: unknown): void;
} {
  let current: Omit<Track, 'showing'> | undefined;
  let isHidden = false;
  return {
    hide(hides) {
      isHidden = hides;
      if (current) enable({ ...current, showing: !hides });
    },
    noteTrack(data) {
      const [language, kind] = [labelOf(dig(data, 'language')), labelOf(dig(data, 'kind'))];
      if (!language || (language === current?.language && kind === current.kind)) return;
      current = { language, kind };
      if (isHidden) enable({ ...current, showing: false });
    },
  };
}
