/** What the scout needs to know of things that are not yet a player. */

export const FACADES = 'lite-youtube,lite-vimeo,.rll-youtube-player,.youtube-player[data-id],.jwplayer';

/** At the end of the path, or of the `file` parameter, where Moodle may put the path. */
const MEDIA_FILE =
  /^(?:[^?]*|.*[?&]file=[^&]*)\.(?:mp4|m4v|webm|ogv|mov|(mp3|m4a|aac|oga|ogg|opus|wav|flac))(?:[?&]|$)/i;
/** Pages about a file, which have the file's name. */
const FILE_PAGE = /\/wiki\/[^/]+:|\/blob\//;
const MOODLE_ICON = /\bf(?:\/|%2F)(?:video|mpeg|quicktime|(audio|mp3|wav))/i;

/** A file on a Moodle course page. Only its icon tells what it is. */
export function isMoodleResource({ pathname }: HTMLAnchorElement): boolean {
  return pathname.endsWith('/mod/resource/view.php');
}

export function linkedKind(link: HTMLAnchorElement): 'video' | 'audio' | undefined {
  const { protocol, pathname, search } = link;
  if (!/^(https?|file):$/.test(protocol) || FILE_PAGE.test(pathname)) return undefined;
  const match = isMoodleResource(link)
    ? MOODLE_ICON.exec((link.closest('.activity') ?? link).querySelector('img')?.src ?? '')
    : MEDIA_FILE.exec(pathname + search);
  return match ? (match[1] ? 'audio' : 'video') : undefined;
}
