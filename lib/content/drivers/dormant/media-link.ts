import { fileName } from '@/lib/core/urls/file-name';
import { isSigned, stableUrl } from '@/lib/core/urls/media-key';
import { labelOf } from '@/lib/core/util/untrusted';
import type { ElementDriver } from '@/lib/players/driver';
import { playElement } from '@/lib/players/element/element-state';
import { fileTrack } from '../media/file-track';
import { captionsBeside, fileUrl, linkText } from './linked-files';
import { linkedKind } from './signs';

/** The media keys of the files that already have a player, so that a file that is linked twice is listed once. */
const listedKeys = new Set<string>();

function isShownAlready(key: string): boolean {
  const sources = document.querySelectorAll<HTMLMediaElement | HTMLSourceElement>(
    'video,audio,video > source,audio > source',
  );
  return [...sources].some(({ src }) => stableUrl(src) === key);
}

function titleOf(link: HTMLAnchorElement): string {
  return linkText(link) || labelOf(link.ariaLabel ?? link.title) || fileName(link.href);
}

/** Inserts the browser's own player right after the link. The media driver then takes over. */
function insertPlayer(link: HTMLAnchorElement): HTMLMediaElement {
  const media = document.createElement(linkedKind(link) ?? 'video');
  Object.assign(media, { controls: true, src: fileUrl(link), ariaLabel: titleOf(link) });
  Object.assign(media.style, { display: 'block', width: '40rem', maxWidth: '100%', marginBlock: '0.5rem' });
  for (const [index, { url, label, language }] of captionsBeside(link).entries()) {
    const properties = { kind: 'captions', src: url, label, srclang: language, default: index === 0 };
    media.append(Object.assign(document.createElement('track'), properties));
  }
  link.after(media);
  return media;
}

/** A plain link to a media file, as is common on course pages. */
export const mediaLink: ElementDriver = {
  selector: 'a[href]',
  accepts(element) {
    const link = element as HTMLAnchorElement;
    if (!linkedKind(link) || link.closest('video,audio')) return false;
    const key = stableUrl(fileUrl(link));
    return !listedKeys.has(key) && !isShownAlready(key);
  },
  attach(player) {
    const link = player.element as HTMLAnchorElement;
    const mediaKey = stableUrl(fileUrl(link));
    listedKeys.add(mediaKey);
    player.signal.addEventListener('abort', () => listedKeys.delete(mediaKey));
    player.describe({
      kind: linkedKind(link),
      title: titleOf(link),
      mediaKey,
      isSigned: isSigned(fileUrl(link)),
      status: 'dormant',
    });
    player.offer({ play: () => (isShownAlready(mediaKey) ? undefined : playElement(insertPlayer(link))) });
    player.whileWatched(() =>
      player.tracks.set(
        captionsBeside(link).flatMap(({ url, ...fields }) => fileTrack(url, { ...fields, kind: 'captions' }) ?? []),
      ),
    );
    return {
      refresh() {
        if (stableUrl(fileUrl(link)) !== mediaKey || isShownAlready(mediaKey)) player.end();
      },
    };
  },
};
