import type { FoundTrack } from '@/lib/core/tracks/track';
import { labelOf } from '@/lib/core/util/untrusted';
import { cuesOfMarkup, isTimed, TIMED_MARKUP } from './timed-markup';

const OTHER_PLAYERS = 'video,audio,iframe';

/** The part of the page that names the player, or that the player names. */
function namedContainer(player: Element): Element | undefined {
  const root = player.getRootNode() as Document | ShadowRoot;
  // Able Player keeps its own element beside the frame when it plays from a service.
  const settings = player.closest('.able')?.querySelector('[data-transcript-src]') ?? player;
  const named = root.getElementById?.(settings.getAttribute('data-transcript-src') ?? '');
  return (
    named ??
    [...root.querySelectorAll('media-transcript[media]')].find((other) => other.getAttribute('media') === player.id)
  );
}

/** The closest ancestor with timed markup in it, unless another player comes first and may be its owner. */
function nearestContainer(player: Element, others: readonly Element[]): Element | undefined {
  for (let part = player.parentElement; part; part = part.parentElement) {
    if (others.some((other) => other !== player && other.matches(OTHER_PLAYERS) && part.contains(other)))
      return undefined;
    if (part.querySelector(TIMED_MARKUP)) return part;
  }
  return undefined;
}

/** The transcript that the page holds for a player's element, if any. */
export function pageTrack(player: Element, others: readonly Element[]): FoundTrack | undefined {
  const container = namedContainer(player) ?? nearestContainer(player, others);
  const count = container?.querySelectorAll(TIMED_MARKUP).length ?? 0;
  const first = container?.querySelector(TIMED_MARKUP);
  if (!container || !first || count < 2 || !isTimed(first)) return undefined;
  const cues = (): unknown => cuesOfMarkup([...container.querySelectorAll(TIMED_MARKUP)].filter(isTimed));
  return {
    id: 'page',
    kind: 'captions',
    label: labelOf(container.getAttribute('label')),
    language: labelOf(container.getAttribute('srclang') ?? first.closest('[lang]')?.getAttribute('lang')),
    onPage: true,
    revision: count,
    // As JSON, which the reader checks and puts in order like any file.
    read: () => ({ text: JSON.stringify({ cues: cues() }) }),
  };
}
