import { describeSound } from '@/lib/content/features/audio-recorder';
import type { Aids } from '@/lib/content/features/player-features';
import type { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { toBase64 } from '@/lib/core/util/base64';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { post } from '@/lib/platform/messaging';
import { fetchResource, initOf } from '@/lib/platform/network/fetch-bytes';
import { askPage, loadPageScript } from '@/lib/players/main-world/client';
import type { Player } from '@/lib/players/player';
import { recorderOf } from '@/lib/players/verona/drivers';
import { type PanelPort, piecesOf, type RequestName, type Requests, type ToFrame } from '@/lib/protocol/port-messages';
import type { AidedPlayers } from './frame-features';
import type { Roster } from './player-registry';
import { reveal } from './reveal';

/** Finds what a request names, or fails. */
interface Finder {
  player(playerId: string): Player;
  aids(playerId: string): Aids;
  /** A player's aids take the user's commands first, since these tell what the user wants. */
  commander(playerId: string): Pick<Player, 'run'>;
  /** Only the top frame has one. */
  focus: FocusWatch | undefined;
}

type Handlers = {
  [Name in RequestName]: (
    question: Requests[Name]['question'],
    find: Finder,
  ) => Promise<Requests[Name]['answer']> | Promise<void>;
};

const HANDLERS: Handlers = {
  command: ({ playerId, name, value }, find) => find.commander(playerId).run(name, value),
  reveal: async ({ playerId }, find) => reveal(find.player(playerId).element),
  readTrack: ({ playerId, trackId }, find) => find.player(playerId).tracks.read(trackId),
  supply: async ({ playerId, supply }, find) => find.aids(playerId).demand.take(supply),
  filePiece: async ({ playerId, piece }, find) => find.aids(playerId).signSource.take(piece),
  replay: ({ playerId, stretches }, find) => find.aids(playerId).replay(stretches),
  readRecording: async ({ playerId, firstEntry }, find) => orGone(recorderOf(find.player(playerId))).read(firstEntry),
  lookForFocus: async (_, { focus }) => focus?.panelFocusChanged(),
  forgetFocus: async (_, { focus }) => focus?.forget(),
  leaveExcerpt: async ({ playerId }, find) => find.aids(playerId).clips.excerpts.end(),
  previewRegion: async ({ playerId, region }, find) => find.aids(playerId).clips.previewRegion(region),
  pickRegion: async ({ playerId }, find) => find.aids(playerId).clips.pickRegion(),
  describeSound: async ({ playerId }, find) => describeSound(find.player(playerId).element),
  async record({ playerId, aidsId }, find) {
    const { demand, recorder } = find.aids(playerId);
    return orGone(demand.id === aidsId ? recorder : undefined).next();
  },
  stopRecording: async ({ playerId }, find) => find.aids(playerId).recorder.stop(),
  declineResume: async ({ playerId }, find) => find.aids(playerId).declineResume(),
  async fetch({ address, options }) {
    const { bytes, ...rest } = await fetchResource(address, initOf(options));
    return { base64: toBase64(bytes), ...rest };
  },
  askPage: ({ question }) => loadPageScript().then(() => askPage(document.documentElement, question)),
};

function orGone<Found>(found: Found | undefined): Found {
  if (!found) throw new Failure('gone');
  return found;
}

/** Gives the function that takes one port's requests, piece by piece, and answers them. */
export function requestTaker(
  port: PanelPort,
  { roster, aided, focus }: { roster: Roster; aided: AidedPlayers; focus: FocusWatch | undefined },
): (request: Extract<ToFrame, { type: 'request' }>) => Promise<void> {
  const find: Finder = {
    focus,
    player: (playerId) => orGone(roster.get(playerId)),
    aids: (playerId) => orGone(aided.of(roster.get(playerId))),
    commander: (playerId) => aided.of(roster.get(playerId)) ?? find.player(playerId),
  };
  let received = '';
  return async ({ id, name, text, isLast }) => {
    const question = received + text;
    received = isLast ? '' : question;
    if (!isLast) return;
    try {
      const answer = await HANDLERS[name](JSON.parse(question) as never, find);
      for (const piece of piecesOf(answer)) post(port, { type: 'answer', id, ...piece });
    } catch (error) {
      post(port, { type: 'failure', id, fault: faultOf(error) });
    }
  };
}
