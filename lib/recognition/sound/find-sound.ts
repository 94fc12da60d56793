/** The best way to a player's sound: its file, else its HLS stream, else listening while it plays. */
import { BlobSource } from 'mediabunny';
import { Failure, faultOf } from '@/lib/failure';
import type { Route } from '@/lib/frames/listing';
import type { PlayerView } from '@/lib/tab/player-view';
import type { TabSession } from '@/lib/tab/tab-session';
import { capturedSound } from './captured';
import { openSound } from './decode';
import { rangedSource } from './ranged-source';
import type { ReadSound, Sound } from './sound';

/** Seconds. A stream whose length is further from the player's is that of another player, or of an ad. */
const SAME_LENGTH = 2;

async function readable(
  tab: TabSession,
  route: Route,
  address: string | undefined,
  signal: AbortSignal,
): Promise<ReadSound> {
  const { duration } = route.state;
  const fetch = tab.lastingFetchAs(route.frameId);
  const isPlaylist = (other: string): boolean => !/\.mpd(\?|#|$)/i.test(other);
  const addresses = [
    ...(address && !route.manifests.includes(address) ? [address] : []),
    ...route.manifests.filter(isPlaylist),
  ];
  let failure: unknown = new Failure('soundOutOfReach');
  for (const candidate of addresses) {
    const kind = route.manifests.includes(candidate) ? 'stream' : 'file';
    try {
      const sound = await openSound(rangedSource(candidate, fetch), kind, signal, duration ?? undefined);
      if (kind === 'file' || duration === null || Math.abs(sound.duration - duration) < SAME_LENGTH)
        return { ...sound, duration: Math.max(sound.duration, duration ?? 0) };
      sound.close();
    } catch (error) {
      if (['protectedMedia', 'noSound'].includes(faultOf(error).code) && kind === 'file') throw error;
      if (faultOf(failure).code !== 'protectedMedia') failure = error;
    }
  }
  throw failure;
}

export async function findSound(
  tab: TabSession,
  { routes, state, verona }: PlayerView,
  signal: AbortSignal,
): Promise<Sound> {
  const route = routes.find(({ embed }) => !embed);
  if (verona) throw new Failure('notMedia');
  if (state.ad) throw new Failure('duringAd');
  if (!route) throw new Failure('soundOutOfReach');
  const [{ frameId }, player] = [route, { playerId: route.id }];
  const { address, isProtected, canRecord } = await tab.request(frameId, 'describeSound', player);
  if (isProtected) throw new Failure('protectedMedia');
  try {
    if (state.isLive) throw new Failure('soundIsLive');
    return await readable(tab, route, address, signal);
  } catch (error) {
    if (['protectedMedia', 'noSound'].includes(faultOf(error).code)) throw error;
    if (route.standing !== 'main' && !address) throw new Failure('notStarted');
    if (!canRecord || !route.aids) throw address?.startsWith('blob:') ? new Failure('cannotRecord') : error;
  }
  const line = {
    next: () => tab.request(frameId, 'record', { ...player, aidsId: route.aids?.id ?? '' }),
    stop: () => void tab.request(frameId, 'stopRecording', player).catch(() => undefined),
  };
  return capturedSound(line, state.isLive ? Infinity : (state.duration ?? Infinity));
}

export function localSound(file: File, signal: AbortSignal): Promise<Sound> {
  return openSound(new BlobSource(file), 'local', signal);
}
