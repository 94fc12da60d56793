import { dig } from '@/lib/core/util/untrusted';

export const vimeoQueries = {
  /** What the embed's page knows of the video's captions and chapters. */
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
};
