import { effect, type ReadonlySignal } from '@preact/signals-core';
import type { Script } from '@/lib/core/tracks/cue-track';
import { toBase64 } from '@/lib/core/util/base64';
import { coalesced, onAbort } from '@/lib/core/util/lifetime';
import type { Programme } from '@/lib/protocol/features';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { LiveProgramme } from './track-set';

const SEND_INTERVAL = 50;
const PIECE_BYTES = 2_000_000;

/** Word times are most of a track's size, and no aid uses them. */
function lightened(part: Programme[keyof Programme]): unknown {
  const cues = (part as Script | null)?.cues;
  return cues ? { ...(part as Script), cues: cues.map(({ words: _, ...cue }) => cue) } : part;
}

async function sendFile(tab: TabSession, { frameId, id: playerId }: Route, fileId: string, file: Blob): Promise<void> {
  for (let offset = 0; offset < file.size; ) {
    const base64 = toBase64(new Uint8Array(await file.slice(offset, offset + PIECE_BYTES).arrayBuffer()));
    offset = await tab.request(frameId, 'filePiece', { playerId, piece: { fileId, offset, base64 } });
  }
}

/** Keeps a player's aids supplied with its programme, for as long as they ask for one. Only changes are sent. */
export function supplyAids(
  tabSignal: ReadonlySignal<TabSession | undefined>,
  player: ReadonlySignal<PlayerView | undefined>,
  { parts, isComplete, signFile }: LiveProgramme,
  lifetime: AbortSignal,
): void {
  let sent: { aidsId?: string; status?: string; parts?: Programme; fileId?: string } = {};

  const send = (): void => {
    const [tab, lead] = [tabSignal.value, player.value?.routes[0]];
    if (!tab || !lead?.aids?.demand) {
      sent = {};
      return;
    }
    const { id: aidsId, demand, missingFile } = lead.aids;
    if (sent.aidsId !== aidsId) sent = { aidsId };
    const status = `${demand} ${isComplete.value}`;
    // While tracks are being read, what another supplier has brought stays.
    const changed = (Object.keys(parts.value) as (keyof Programme)[]).filter(
      (name) => parts.value[name] !== sent.parts?.[name] && (parts.value[name] !== null || isComplete.value),
    );
    if (changed.length > 0 || status !== sent.status) {
      const changes = Object.fromEntries(changed.map((name) => [name, lightened(parts.value[name])]));
      const supply = { demand, isComplete: isComplete.value, changes };
      tab.request(lead.frameId, 'supply', { playerId: lead.id, supply }).catch(() => undefined);
      sent.status = status;
      sent.parts = {
        ...sent.parts,
        ...Object.fromEntries(changed.map((name) => [name, parts.value[name]])),
      } as Programme;
    }
    if (missingFile && missingFile !== sent.fileId && signFile.value)
      sendFile(tab, lead, missingFile, signFile.value).catch(() => undefined);
    sent.fileId = missingFile;
  };

  const sendSoon = coalesced(SEND_INTERVAL, send, lifetime);
  const stop = effect(() => {
    if (player.value?.routes[0].aids?.demand) void [parts.value, isComplete.value];
    else if (!sent.aidsId) return;
    sendSoon();
  });
  onAbort(lifetime, stop);
}
