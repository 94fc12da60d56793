import type { FoundTrack } from '@/lib/core/tracks/track';
import { labelOf } from '@/lib/core/util/untrusted';
import { cuesOfMarkup, isTimed, TIMED_MARKUP } from './timed-markup';

const OTHER_PLAYERS = 'video,audio,iframe';

/** The transcript element that refers to the player, or that the player refers to. */
function namedContainer(player: Element): Element | undefined {
  const root = player.getRootNode() as Document | ShadowRoot;
  // When Able Player plays from a service, its settings stay on its own element, beside the iframe.
  const configured = player.closest('.able')?.querySelector('[data-transcript-src]') ?? player;
  const named = root.getElementById?.(configured.getAttribute('data-transcript-src') ?? '');
  return (
    named ??
    [...root.querySelectorAll('media-transcript[media]')].find((other) => other.getAttribute('media') === player.id)
  );
}

/** The closest ancestor that contains timed markup, unless it contains another player, which may own that markup. */
function nearestContainer(player: Element, others: readonly Element[]): Element | undefined {
  for (let ancestor = player.parentElement; ancestor; ancestor = ancestor.parentElement) {
    if (others.some((other) => other !== player && other.matches(OTHER_PLAYERS) && ancestor.contains(other)))
      return undefined;
    if (ancestor.querySelector(TIMED_MARKUP)) return ancestor;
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
    origin: 'page',
    revision: count,
    // The cues are sent as JSON, so that the parser validates and sorts them like those of any file.
    read: () => ({ text: JSON.stringify({ cues: cues() }) }),
  };
}
