import { dig } from '@/lib/core/util/untrusted';

const FACEBOOK_CAPTIONS = /\{[^{}]*"captions_url":"[^{}]*\}|"captions_url":"[^"]+"/g;

/** What services leave in their embed's page about its captions. */
export const serviceQueries = {
  vimeoConfig(): unknown {
    const config = dig(window, 'playerConfig');
    return (
      config && {
        video: { id: dig(config, 'video', 'id') },
        request: { text_tracks: dig(config, 'request', 'text_tracks') },
        embed: { chapters: dig(config, 'embed', 'chapters') },
      }
    );
  },

  /** Pieces of JSON text from the page's data, each with one caption address. */
  facebookCaptions: (): unknown =>
    [...document.scripts].flatMap(
      ({ text }) => (text.includes('"captions_url"') && text.match(FACEBOOK_CAPTIONS)) || [],
    ),
};
