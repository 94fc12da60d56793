import { Failure, faultOf } from '@/lib/failure';
import { type PanelPort, post, type RequestName, type Requests, type ToFrame } from '@/lib/frames/messages';
import { askPage, loadPageScript } from '@/lib/page-script/client';
import type { Player } from '@/lib/players/player';
import { toBase64 } from '@/lib/sources/base64';
import { fetchResource, initOf } from '@/lib/sources/fetch-bytes';
import { reveal } from './reveal';
import type { Roster } from './roster';

const LONGEST_PIECE = 4_000_000;

type Handlers = {
  [Name in RequestName]: (
    question: Requests[Name]['question'],
    find: (playerId: string) => Player,
  ) => Promise<Requests[Name]['answer']> | Promise<void>;
};

const HANDLERS: Handlers = {
  command: ({ playerId, name, value }, find) => find(playerId).run(name, value),
  reveal: async ({ playerId }, find) => reveal(find(playerId).element),
  readTrack: ({ playerId, trackId }, find) => find(playerId).tracks.read(trackId),
  async fetch({ address, options }) {
    const resource = await fetchResource(address, initOf(options));
    return { base64: toBase64(resource.bytes), address: resource.address };
  },
  askPage: ({ question }) => loadPageScript().then(() => askPage(document.documentElement, question)),
};

export async function answerRequest(
  port: PanelPort,
  { id, name, question }: Extract<ToFrame, { type: 'request' }>,
  roster: Roster,
): Promise<void> {
  const find = (playerId: string): Player => {
    const player = roster.get(playerId);
    if (!player) throw new Failure('gone');
    return player;
  };
  try {
    const text = JSON.stringify((await HANDLERS[name](question as never, find)) ?? null);
    for (let from = 0; from < text.length; from += LONGEST_PIECE) {
      const to = from + LONGEST_PIECE;
      post(port, { type: 'answer', id, text: text.slice(from, to), isLast: to >= text.length });
    }
  } catch (error) {
    post(port, { type: 'failure', id, fault: faultOf(error) });
  }
}
