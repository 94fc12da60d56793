import { lastSegment, withParameters } from '@/lib/core/urls/url-parts';
import { dig } from '@/lib/core/util/untrusted';
import type { Service } from './service';
import { trackAt } from './track-helpers';

const OPERATION = 'FetchVideoTranscript';
const QUERY = `query ${OPERATION}($videoId: ID!) {
  fetchVideoTranscript(videoId: $videoId) { ... on VideoTranscriptDetails { captions_source_url } }
}`;

export const loom: Service = {
  name: 'Loom',
  embedPattern: /^(www\.)?loom\.com\/embed\//,
  linkToEmbed: (embed, { start }) => withParameters(`https://www.loom.com/share/${lastSegment(embed)}`, { t: start }),
  async listTracks(embed, { fetchJson }) {
    const request = { operationName: OPERATION, query: QUERY, variables: { videoId: lastSegment(embed) } };
    const response = await fetchJson(new URL('/graphql', embed), { json: request });
    return trackAt(dig(response, 'data', 'fetchVideoTranscript', 'captions_source_url'), embed, { generated: true });
  },
};
