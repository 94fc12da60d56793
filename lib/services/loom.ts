import { dig } from '@/lib/core/util/untrusted';
import { SERVICES } from './catalog';
import { type CaptionSource, lastSegment, trackAt } from './service';

const OPERATION = 'FetchVideoTranscript';
const QUERY = `query ${OPERATION}($videoId: ID!) {
  fetchVideoTranscript(videoId: $videoId) { ... on VideoTranscriptDetails { captions_source_url } }
}`;

export const loom: CaptionSource = {
  ...SERVICES.loom,
  async list(embed, { json }) {
    const request = { operationName: OPERATION, query: QUERY, variables: { videoId: lastSegment(embed) } };
    const answer = await json(new URL('/graphql', embed), { json: request });
    return trackAt(dig(answer, 'data', 'fetchVideoTranscript', 'captions_source_url'), embed, { generated: true });
  },
};
