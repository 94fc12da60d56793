// A stand-in for Loom, which has one language for a video. It answers, with no CORS headers:
// - www.loom.com/embed/ID, whose video appears after a click;
// - a JSON POST to www.loom.com/graphql with `query` and `variables.videoId`, giving only the fields that are asked for:
//   `fetchVideoTranscript` on `VideoTranscriptDetails`, or `fetchVideoChapters` on `VideoChapters`;
// - on cdn.loom.com, with their signature: `captions_source_url` as VTT, and `source_url` as JSON of a guessed shape.
import { captions, iframe, stamp } from '../../harness/markup';
import { json } from '../../harness/server';
import { answer, CHAPTERS, refuse, tracksOf } from '../embeds/content';
import { bodyOf, LATE_PLAYER, page } from './shared';

const ID = '0123456789abcdef0123456789abcdef';
const EMBED = `https://www.loom.com/embed/${ID}`;
const CAPTIONS = `https://cdn.loom.com/mediametadata/captions/${ID}-1.vtt`;
const TRANSCRIPT = `https://cdn.loom.com/mediametadata/transcription/${ID}-1.json`;
const SIGNATURE = 'stand-in-signature';
const [{ cues }] = tracksOf('Loom');

const FIELDS = {
  fetchVideoTranscript: {
    __typename: 'VideoTranscriptDetails',
    video_id: ID,
    source_url: `${TRANSCRIPT}?Signature=${SIGNATURE}`,
    captions_source_url: `${CAPTIONS}?Signature=${SIGNATURE}`,
  },
  fetchVideoChapters: {
    __typename: 'VideoChapters',
    video_id: ID,
    content: CHAPTERS.map(({ timecode, title }) => `${stamp(timecode).slice(3, 8)} ${title}`).join('\n'),
  },
};

function graphql({ query, variables }) {
  const words = String(query).match(/\w+/g) ?? [];
  const asked = Object.entries(FIELDS).filter(
    ([name, { __typename }]) => words.includes(name) && words.includes(__typename),
  );
  if (!asked.length || !variables?.videoId) return json({ errors: [{ message: 'Invalid query' }] }, { status: 400 });
  const select = (values) =>
    variables.videoId === ID
      ? Object.fromEntries(Object.entries(values).filter(([name]) => words.includes(name)))
      : { __typename: 'GenericError', message: 'Not found' };
  return json({ data: Object.fromEntries(asked.map(([name, values]) => [name, select(values)])) });
}

export const loom = {
  name: 'Loom',
  markup: iframe(EMBED),

  serve(server) {
    const signed = (file) => (query) => (query.get('Signature') === SIGNATURE ? file : refuse(403));
    server.route(EMBED, page(LATE_PLAYER));
    answer(server, 'https://www.loom.com/graphql', async (_query, request) => graphql(await bodyOf(request, 'json')));
    answer(server, CAPTIONS, signed(captions(cues)));
    answer(server, TRANSCRIPT, signed(json({ phrases: cues.map(([ts, , value]) => ({ ts, value })) })));
  },
};
