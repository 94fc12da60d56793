/** How to recognise dormant players. The scout imports this file, so it must stay small. */

export const FACADES = 'lite-youtube,lite-vimeo,.rll-youtube-player,.youtube-player[data-id],.jwplayer';

/** Matches a player's box, and its play button. */
export const PLAYER_PARTS = '[class*=play i]:not([class*=display]),[id*=play i]';

/** Matches a media extension at the end of the path, or of the `file` parameter, where Moodle may put the path. */
const MEDIA_FILE =
  /^(?:[^?]*|.*[?&]file=[^&]*)\.(?:mp4|m4v|webm|ogv|mov|(mp3|m4a|aac|oga|ogg|opus|wav|flac))(?:[?&]|$)/i;
/** Matches pages about a file, such as a wiki's, whose URLs end in the file's name. */
const FILE_PAGE = /\/wiki\/[^/]+:|\/blob\//;
const MOODLE_ICON = /\bf(?:\/|%2F)(?:video|mpeg|quicktime|(audio|mp3|wav))/i;

/** Whether the link is to a file on a Moodle course page. Only its icon shows the file's type. */
export function isMoodleResource({ pathname }: HTMLAnchorElement): boolean {
  return pathname.endsWith('/mod/resource/view.php');
}

export function linkedKind(link: HTMLAnchorElement): 'video' | 'audio' | undefined {
  const { protocol, pathname, search } = link;
  if (!/^(https?|file):$/.test(protocol) || FILE_PAGE.test(pathname)) return undefined;
  const match = isMoodleResource(link)
    ? MOODLE_ICON.exec((link.closest('.activity') ?? link).querySelector('img')?.src ?? '')
    : MEDIA_FILE.exec(pathname + search);
  if (!match) return undefined;
  // Both patterns capture only the audio types.
  return match[1] ? 'audio' : 'video';
}
