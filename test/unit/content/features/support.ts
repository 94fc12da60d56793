import { signal } from '@preact/signals-core';
import { onTestFinished } from 'vitest';
import { MediaContext } from '@/lib/content/features/media-context';
import { Phase } from '@/lib/core/util/lifetime';
import { Player } from '@/lib/players/player';
import { EMPTY_TRACK_SET } from '@/lib/protocol/features';
import { DEFAULTS } from '@/lib/storage/preferences/declarations';

export const cueTrackOf = (rows) =>
  rows && { cues: rows.map(([start, end, text]) => ({ start, end, text })), language: 'en' };

/**
 * Creates a `MediaContext` on a fake player that obeys each command `lag` milliseconds later. `site` changes the
 * player's state as its page would.
 */
export function setUpMedia({ settings = {}, captions = null, descriptions = null, lag = 0, state = {} } = {}) {
  const lifetime = new AbortController();
  onTestFinished(() => lifetime.abort());
  let context;
  const player = new Player(
    { isConnected: true },
    { signal: lifetime.signal, watched: new Phase(), onChange: () => context?.update() },
  );
  const commands = [];
  const user = { hasGesture: false };
  const obey = (name, updateFor) => (value) => {
    commands.push(value === undefined ? name : [name, value]);
    setTimeout(() => player.update(updateFor(value)), lag);
  };
  player.update({ duration: 100, ...state });
  player.offer({
    play: obey('play', () => ({ paused: false })),
    pause: obey('pause', () => ({ paused: true })),
    seek: obey('seek', (time) => ({ time })),
    setRate: obey('setRate', (rate) => ({ rate })),
    setVolume: obey('setVolume', (volume) => ({ volume })),
  });
  const preferences = signal({ ...DEFAULTS, ...settings });
  context = new MediaContext(player, preferences, lifetime.signal, () => user.hasGesture);
  context.trackSet.value = {
    ...EMPTY_TRACK_SET,
    captions: cueTrackOf(captions),
    descriptions: cueTrackOf(descriptions),
  };
  return {
    context,
    player,
    commands,
    user,
    end: () => lifetime.abort(),
    site: (update) => player.update(update),
    prefer(changes) {
      preferences.value = { ...preferences.value, ...changes };
    },
  };
}
