/** What the scout needs to know of things that are not yet a player. */

export const FACADES = 'lite-youtube,lite-vimeo,.rll-youtube-player,.youtube-player[data-id],.jwplayer';

const MEDIA_FILE = /\.(mp4|m4v|webm|ogv|mov|(mp3|m4a|aac|oga|ogg|opus|wav|flac))$/i;
/** Pages about a file, which have the file's name. */
const FILE_PAGE = /\/wiki\/[^/]+:|\/blob\//;

export function linkedKind({ protocol, pathname }: HTMLAnchorElement): 'video' | 'audio' | undefined {
  const match = /^(https?|file):$/.test(protocol) && !FILE_PAGE.test(pathname) && MEDIA_FILE.exec(pathname);
  return match ? (match[2] ? 'audio' : 'video') : undefined;
}
