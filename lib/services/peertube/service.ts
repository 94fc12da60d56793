import { chapterTracks } from '@/lib/core/tracks/chapters';
import { lastSegment, withParameters } from '@/lib/core/urls/url-parts';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { Service } from '../service';
import { trackAt } from '../track-helpers';

/**
 * The lists of a protected video need its password or the user's token, which Sidecue does not handle. The caption
 * files need neither, so those tracks come from the player once the user has unlocked it.
 */
function explainRefusal(error: unknown): never {
  const { code, detail } = faultOf(error);
  throw code === 'httpStatus' && ['401', '403'].includes(detail) ? new Failure('serviceRefused') : error;
}

export const peerTube: Service = {
  name: 'PeerTube',
  embedPattern: /^[^/]+\/videos\/embed\/([\da-f-]{36}|\w{22})\/?$/,
  linkToEmbed: (embed, { start, end }) =>
    withParameters(`${embed.origin}/w/${lastSegment(embed)}`, { start: `${start}s`, stop: end && `${end}s` }),
  async listTracks(embed, { fetchJson }) {
    const fetchResource = (resource: string): Promise<unknown> =>
      fetchJson(new URL(`/api/v1/videos/${lastSegment(embed)}/${resource}`, embed));
    // Older instances have no chapters.
    const [captions, chapters] = await Promise.all([
      fetchResource('captions').catch(explainRefusal),
      fetchResource('chapters').catch(swallow()),
    ]);
    const tracks = listOf(dig(captions, 'data')).flatMap((entry) => {
      const { fileUrl, captionPath, language, automaticallyGenerated: generated } = fieldsOf(entry);
      return trackAt(fileUrl ?? captionPath, embed, {
        language: dig(language, 'id'),
        label: dig(language, 'label'),
        generated,
      });
    });
    const starts = listOf(dig(chapters, 'chapters')).map((chapter) => ({
      start: numberOf(dig(chapter, 'timecode')),
      title: labelOf(dig(chapter, 'title')),
    }));
    return [...tracks, ...chapterTracks('chapters', starts)];
  },
};
