/** The best way to a player's sound: its file, else its HLS stream, else listening while it plays. */
import { BlobSource } from 'mediabunny';
import { Failure, faultOf } from '@/lib/core/util/failure';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { manifestOf } from '@/lib/session/tracks/sources/from-stream';
import type { ReadSound, Sound, Wish } from './audio-source';
import { capturedSound } from './captured';
import { openSound } from './decode';
import { rangedSource } from './ranged-source';

async function readable(
  tab: TabSession,
  route: Route,
  source: string | undefined,
  { signal, version }: Wish,
): Promise<ReadSound> {
  const isFile = source !== undefined && route.manifests.length === 0;
  const address = isFile
    ? source
    : (route.manifests.find((other) => other === source) ?? (await manifestOf(tab, route)));
  if (!address) throw new Failure('soundOutOfReach');
  const length = route.state.duration ?? undefined;
  const wish = { kind: isFile ? 'file' : 'stream', signal, version, length } as const;
  const sound = await openSound(rangedSource(address, tab.lastingFetchAs(route.frameId)), wish);
  return { ...sound, duration: length ?? sound.duration };
}

export async function findSound(tab: TabSession, { routes, state, verona }: PlayerView, wish: Wish): Promise<Sound> {
  const route = routes.find(({ embed }) => !embed);
  if (verona) throw new Failure('notMedia');
  if (state.ad) throw new Failure('duringAd');
  if (!route) throw new Failure('soundOutOfReach');
  const [{ frameId }, player] = [route, { playerId: route.id }];
  const { address, isProtected, canRecord } = await tab.request(frameId, 'describeSound', player);
  if (isProtected) throw new Failure('protectedMedia');
  try {
    if (state.isLive) throw new Failure('soundIsLive');
    return await readable(tab, route, address, wish);
  } catch (error) {
    const { code } = faultOf(error);
    if (code === 'protectedMedia' || (code === 'noSound' && route.manifests.length === 0)) throw error;
    if (route.standing !== 'main' && !address) throw new Failure('notStarted');
    if (!canRecord || !route.aids) throw address?.startsWith('blob:') ? new Failure('cannotRecord') : error;
  }
  const line = {
    next: () => tab.request(frameId, 'record', { ...player, aidsId: route.aids?.id ?? '' }),
    stop: () => void tab.request(frameId, 'stopRecording', player).catch(() => undefined),
  };
  return capturedSound(line, state.isLive ? Infinity : (state.duration ?? Infinity));
}

export function localSound(file: File, wish: Wish): Promise<Sound> {
  return openSound(new BlobSource(file), { ...wish, kind: 'local' });
}
