/** Libraries that wrap an embed leave an element behind that names the service's page as its source. */
const WRAPPED_EMBED =
  /^https?:\/\/([\w-]+\.)*(youtube\.com|youtube-nocookie\.com|youtu\.be|vimeo\.com)\/(watch|embed\/|video\/|[\w-]+$)/;

export function mediaUrlOf(media: HTMLMediaElement): string {
  return media.currentSrc || media.src || (media.querySelector('source')?.src ?? '');
}

export function hasSource(media: HTMLMediaElement): boolean {
  // Setting an empty `src` is a common way to take a player down.
  const source = media.getAttribute('src') === '' ? '' : mediaUrlOf(media);
  return source ? !WRAPPED_EMBED.test(source) : media.srcObject !== null;
}
