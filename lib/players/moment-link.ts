import { urlOf } from '@/lib/untrusted';
import { stableAddress } from './media-key';

/** An address that opens the media at a time, in its service's own form where we know it. */
export function momentLink(mediaKey: string, pageAddress: string, time: number): string | undefined {
  const seconds = Math.floor(time);
  const [, service, id] = /^(youtube|vimeo):([\w-]+)$/.exec(mediaKey) ?? [];
  if (service === 'youtube') return `https://www.youtube.com/watch?v=${id}&t=${seconds}s`;
  if (service === 'vimeo') return `https://vimeo.com/${id}#t=${seconds}s`;
  // Browsers honour a media fragment on the file itself.
  const isFile = /^[^#?]*\.(mp4|m4[av]|webm|og[gav]|mp3|opus|wav|flac)(\?[^#]*)?$/i.test(mediaKey);
  const url = urlOf(isFile ? mediaKey : stableAddress(pageAddress));
  return url && /^https?:$/.test(url.protocol) ? `${url.href}#t=${seconds}` : undefined;
}
