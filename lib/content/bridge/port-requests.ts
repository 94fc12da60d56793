import type { DownloadLog } from '@/lib/content/clues/download-log';
import { describeAudio } from '@/lib/content/features/audio-recorder';
import type { PlayerFeatures } from '@/lib/content/features/player-features';
import type { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { toBase64 } from '@/lib/core/util/base64';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { post } from '@/lib/platform/messaging';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { Player } from '@/lib/players/player';
import { recorderOf } from '@/lib/players/verona/drivers';
import type { Handlers } from '@/lib/protocol/exchange';
import { type PanelPort, type PortRequests, type ToFrame, toJsonChunks } from '@/lib/protocol/port-messages';
import type { FrameFeatures } from './frame-features';
import type { PlayerRegistry } from './player-registry';
import { reveal } from './reveal';

/** Looks up what a request names. Its methods throw a `gone` failure if that does not exist. */
interface Finder {
  player(playerId: string): Player;
  features(playerId: string): PlayerFeatures;
  /** A command goes through the player's features, if it has any, so that they learn what the user wants. */
  commandTarget(playerId: string): Pick<Player, 'run'>;
  /** Only the top frame watches the focus. */
  focus: FocusWatch | undefined;
  downloads: DownloadLog;
}

const HANDLERS: Handlers<PortRequests, Finder> = {
  command: ({ playerId, name, value }, find) => find.commandTarget(playerId).run(name, value),
  reveal: async ({ playerId }, find) => reveal(find.player(playerId).element),
  readTrack: ({ playerId, trackId }, find) => find.player(playerId).tracks.read(trackId),
  deliverTracks: async ({ playerId, delivery }, find) => find.features(playerId).trackRequester.receive(delivery),
  fileChunk: async ({ playerId, chunk }, find) => find.features(playerId).signSource.receive(chunk),
  replay: ({ playerId, spans }, find) => find.features(playerId).replay(spans),
  readRecording: async ({ playerId, firstEntry }, find) => orGone(recorderOf(find.player(playerId))).read(firstEntry),
  lookForFocus: async (_, { focus }) => focus?.panelFocusChanged(),
  forgetFocus: async (_, { focus }) => focus?.forget(),
  leaveExcerpt: async ({ playerId }, find) => find.features(playerId).clips.excerpts.end(),
  previewRegion: async ({ playerId, region }, find) => find.features(playerId).clips.previewRegion(region),
  pickRegion: async ({ playerId }, find) => find.features(playerId).clips.pickRegion(),
  describeAudio: async ({ playerId }, find) => describeAudio(find.player(playerId).element),
  async record({ playerId, featuresId }, find) {
    const { trackRequester, recorder } = find.features(playerId);
    return orGone(trackRequester.id === featuresId ? recorder : undefined).next();
  },
  stopRecording: async ({ playerId }, find) => find.features(playerId).recorder.stop(),
  declineResume: async ({ playerId }, find) => find.features(playerId).declineResume(),
  async fetch({ url, options }, { downloads }) {
    const { bytes, ...rest } = await downloads.fetch(url, options);
    return { base64: toBase64(bytes), ...rest };
  },
  queryMainWorld: ({ query }) => loadMainWorldScript().then(() => queryMainWorld(document.documentElement, query)),
};

function orGone<Found>(found: Found | undefined): Found {
  if (!found) throw new Failure('gone');
  return found;
}

/** Returns a function that reassembles one port's requests from their chunks, and responds to them. */
export function createRequestHandler(
  port: PanelPort,
  {
    registry,
    frameFeatures,
    focus,
    downloads,
  }: { registry: PlayerRegistry; frameFeatures: FrameFeatures } & Pick<Finder, 'focus' | 'downloads'>,
): (request: Extract<ToFrame, { type: 'request' }>) => Promise<void> {
  const find: Finder = {
    focus,
    downloads,
    player: (playerId) => orGone(registry.get(playerId)),
    features: (playerId) => orGone(frameFeatures.of(registry.get(playerId))),
    commandTarget: (playerId) => frameFeatures.of(registry.get(playerId)) ?? find.player(playerId),
  };
  let received = '';
  return async ({ id, name, text, isLast }) => {
    const json = received + text;
    received = isLast ? '' : json;
    if (!isLast) return;
    try {
      const result = await HANDLERS[name](JSON.parse(json) as never, find);
      for (const chunk of toJsonChunks(result)) post(port, { type: 'result', id, ...chunk });
    } catch (error) {
      post(port, { type: 'failure', id, fault: faultOf(error) });
    }
  };
}
