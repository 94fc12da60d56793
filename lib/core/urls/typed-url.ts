import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';

/** Parses a URL that the user has typed or pasted, with or without `https://`. */
export function typedUrl(typed: string): URL | undefined {
  const text = typed.trim();
  return urlOf(/^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`);
}

/** Like `typedUrl`, but throws unless the result is a valid http(s) URL. */
export function webUrlOf(typed: string): URL {
  const url = typedUrl(typed);
  // Chrome accepts spaces in a host name, and escapes them.
  if (!url || !/^https?:$/.test(url.protocol) || url.host.includes('%')) throw new Failure('notAnAddress');
  return url;
}
