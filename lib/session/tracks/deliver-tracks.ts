import { effect, type ReadonlySignal } from '@preact/signals-core';
import type { CueTrack } from '@/lib/core/tracks/cue-track';
import { toBase64 } from '@/lib/core/util/base64';
import { coalesced, onAbort } from '@/lib/core/util/lifetime';
import type { TrackSet } from '@/lib/protocol/features';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { LiveTrackSet } from './track-set';

const SEND_INTERVAL = 50;
const CHUNK_BYTES = 2_000_000;

/** Word times are most of a track's size, and no aid uses them. */
function lightened(part: TrackSet[keyof TrackSet]): unknown {
  const cues = (part as CueTrack | null)?.cues;
  return cues ? { ...(part as CueTrack), cues: cues.map(({ words: _, ...cue }) => cue) } : part;
}

async function sendFile(tab: TabSession, { frameId, id: playerId }: Route, fileId: string, file: Blob): Promise<void> {
  for (let offset = 0; offset < file.size; ) {
    const base64 = toBase64(new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer()));
    offset = await tab.request(frameId, 'fileChunk', { playerId, chunk: { fileId, offset, base64 } });
  }
}

/** Keeps a player's aids supplied with its programme, for as long as they ask for one. Only changes are sent. */
export function deliverTracks(
  tabSignal: ReadonlySignal<TabSession | undefined>,
  player: ReadonlySignal<PlayerView | undefined>,
  { parts, isComplete, signFile }: LiveTrackSet,
  lifetime: AbortSignal,
): void {
  let sent: { featuresId?: string; status?: string; parts?: TrackSet; fileId?: string } = {};

  const send = (): void => {
    const [tab, primary] = [tabSignal.value, player.value?.routes[0]];
    if (!tab || !primary?.features?.trackRequest) {
      sent = {};
      return;
    }
    const { id: featuresId, trackRequest, missingFile } = primary.features;
    if (sent.featuresId !== featuresId) sent = { featuresId };
    const status = `${trackRequest} ${isComplete.value}`;
    // While tracks are being read, what another supplier has brought stays.
    const changed = (Object.keys(parts.value) as (keyof TrackSet)[]).filter(
      (name) => parts.value[name] !== sent.parts?.[name] && (parts.value[name] !== null || isComplete.value),
    );
    if (changed.length > 0 || status !== sent.status) {
      const changes = Object.fromEntries(changed.map((name) => [name, lightened(parts.value[name])]));
      const delivery = { trackRequest, isComplete: isComplete.value, changes };
      tab.request(primary.frameId, 'delivery', { playerId: primary.id, delivery }).catch(() => undefined);
      sent.status = status;
      sent.parts = {
        ...sent.parts,
        ...Object.fromEntries(changed.map((name) => [name, parts.value[name]])),
      } as TrackSet;
    }
    if (missingFile && missingFile !== sent.fileId && signFile.value)
      sendFile(tab, primary, missingFile, signFile.value).catch(() => undefined);
    sent.fileId = missingFile;
  };

  const sendSoon = coalesced(SEND_INTERVAL, send, lifetime);
  const stop = effect(() => {
    if (player.value?.routes[0].features?.trackRequest) void [parts.value, isComplete.value];
    else if (!sent.featuresId) return;
    sendSoon();
  });
  onAbort(lifetime, stop);
}
