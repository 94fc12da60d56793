import type { ReadonlySignal } from '@preact/signals-core';
import { dequal } from 'dequal';
import { toBase64 } from '@/lib/core/util/base64';
import { dependOn, effectUntil } from '@/lib/core/util/effects';
import { coalesced } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { TrackDelivery, TrackSet } from '@/lib/protocol/features';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { LiveTrackSet } from './track-set';

const SEND_INTERVAL_MS = 50;
const FILE_CHUNK_BYTES = 2_000_000;

type PartName = keyof TrackSet;

/** What one player's features have been sent so far. */
interface Sent {
  featuresId: string;
  state?: Omit<TrackDelivery, 'changes'>;
  parts: Partial<TrackSet>;
  fileId?: string;
}

/** Word times are most of a track's size, and no feature on the page uses them. */
function withoutWordTimes(part: TrackSet[PartName]): TrackSet[PartName] {
  const isTrack = typeof part === 'object' && part !== null && 'cues' in part;
  return isTrack ? { ...part, cues: part.cues.map(({ words: _, ...cue }) => cue) } : part;
}

async function sendFile(tab: TabSession, { frameId, id: playerId }: Route, fileId: string, file: Blob): Promise<void> {
  for (let offset = 0; offset < file.size; ) {
    const base64 = toBase64(new Uint8Array(await file.slice(offset, offset + FILE_CHUNK_BYTES).arrayBuffer()));
    offset = await tab.request(frameId, 'fileChunk', { playerId, chunk: { fileId, offset, base64 } });
  }
}

/** Delivers a player's track set to its features for as long as they request it. Only changes are sent. */
export function deliverTracks(
  tabSignal: ReadonlySignal<TabSession | undefined>,
  player: ReadonlySignal<PlayerView | undefined>,
  { parts, isComplete, signFile }: LiveTrackSet,
  lifetime: AbortSignal,
): void {
  let sent: Sent | undefined;

  const send = (): void => {
    const tab = tabSignal.value;
    const primary = player.value?.routes[0];
    if (!tab || !primary?.features?.trackRequest) {
      sent = undefined;
      return;
    }
    const { trackRequest: request, missingFile } = primary.features;
    const previous: Sent =
      sent?.featuresId === request.featuresId ? sent : { featuresId: request.featuresId, parts: {} };
    const state = { request, isComplete: isComplete.value };
    // A part that is still being read is not sent as null: another panel or the background may have delivered it.
    const changed = Object.entries(parts.value).filter(
      ([name, part]) => part !== previous.parts[name as PartName] && (part !== null || state.isComplete),
    );
    if (changed.length > 0 || !dequal(state, previous.state)) {
      const changes = Object.fromEntries(changed.map(([name, part]) => [name, withoutWordTimes(part)]));
      tab
        .request(primary.frameId, 'deliverTracks', { playerId: primary.id, delivery: { ...state, changes } })
        .catch(swallow());
    }
    if (missingFile && missingFile !== previous.fileId && signFile.value)
      sendFile(tab, primary, missingFile, signFile.value).catch(swallow());
    sent = { ...previous, state, parts: { ...previous.parts, ...Object.fromEntries(changed) }, fileId: missingFile };
  };

  const sendSoon = coalesced(SEND_INTERVAL_MS, send, lifetime);
  effectUntil(lifetime, () => {
    const isRequested = player.value?.routes[0].features?.trackRequest !== undefined;
    if (isRequested) dependOn(parts, isComplete);
    if (isRequested || sent) sendSoon();
  });
}
