/** Finds the best source of a player's audio: its file, else its HLS stream, else a recording of its playback. */

import { BlobSource } from 'mediabunny';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { manifestOf } from '@/lib/session/tracks/sources/from-stream';
import type { AudioOptions, AudioSource, DecodedAudio } from './audio-source';
import { capturedAudio } from './captured';
import { openAudio } from './decode';
import { rangedSource } from './ranged-source';

async function openFileOrStream(
  tab: TabSession,
  route: Route,
  source: string | undefined,
  { signal, version }: AudioOptions,
): Promise<DecodedAudio> {
  const isFile = source !== undefined && route.manifests.length === 0;
  const url = isFile ? source : (route.manifests.find((other) => other === source) ?? (await manifestOf(tab, route)));
  if (!url) throw new Failure('soundOutOfReach');
  const length = route.state.duration ?? undefined;
  const options = { kind: isFile ? 'file' : 'stream', signal, version, length } as const;
  const audio = await openAudio(rangedSource(url, tab.lastingFetchAs(route.frameId)), options);
  return { ...audio, duration: length ?? audio.duration };
}

export async function findAudio(
  tab: TabSession,
  { routes, state, verona }: PlayerView,
  options: AudioOptions,
): Promise<AudioSource> {
  const route = routes.find(({ embed }) => !embed);
  if (verona) throw new Failure('notMedia');
  if (state.ad) throw new Failure('duringAd');
  if (!route) throw new Failure('soundOutOfReach');
  const { frameId } = route;
  const player = { playerId: route.id };
  const { url, isProtected, canRecord } = await tab.request(frameId, 'describeAudio', player);
  if (isProtected) throw new Failure('protectedMedia');
  try {
    if (state.isLive) throw new Failure('soundIsLive');
    return await openFileOrStream(tab, route, url, options);
  } catch (error) {
    const { code } = faultOf(error);
    if (code === 'protectedMedia' || (code === 'noSound' && route.manifests.length === 0)) throw error;
    if (route.status !== 'main' && !url) throw new Failure('notStarted');
    if (!canRecord || !route.features) throw url?.startsWith('blob:') ? new Failure('cannotRecord') : error;
  }
  const recorder = {
    next: () => tab.request(frameId, 'record', { ...player, featuresId: route.features?.id ?? '' }),
    stop: () => void tab.request(frameId, 'stopRecording', player).catch(swallow()),
  };
  return capturedAudio(recorder, state.isLive ? Infinity : (state.duration ?? Infinity));
}

export function localAudio(file: File, options: AudioOptions): Promise<AudioSource> {
  return openAudio(new BlobSource(file), { ...options, kind: 'local' });
}
