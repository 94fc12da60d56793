import type { Aids } from '@/lib/aids/aids';
import { describeSound } from '@/lib/aids/recorder';
import { Failure, faultOf } from '@/lib/failure';
import { type PanelPort, piecesOf, post, type RequestName, type Requests, type ToFrame } from '@/lib/frames/messages';
import { askPage, loadPageScript } from '@/lib/page-script/client';
import type { Player } from '@/lib/players/player';
import { toBase64 } from '@/lib/sources/base64';
import { fetchResource, initOf } from '@/lib/sources/fetch-bytes';
import { recorderOf } from '@/lib/verona/drivers';
import type { AidedPlayers } from './aided-players';
import type { FocusWatch } from './focus-watch';
import { reveal } from './reveal';
import type { Roster } from './roster';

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
