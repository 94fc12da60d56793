import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { MAX_URL_LENGTH } from '../resource';

export type HlsVariables = Map<string, string>;

export interface HlsPlaylist {
  text: string;
  /** The URL after redirects, against which the playlist's relative URLs are resolved. */
  url: string;
  /** The variables of the main playlist, which this playlist may import. */
  imports?: HlsVariables;
}

/** A line of a playlist. A line that holds a URL has the name `URI`. */
export interface Tag {
  name: string;
  value: string;
}

export function isPlaylist(text: string): boolean {
  return /^\s*#EXTM3U/.test(text);
}

/** Yields the lines with their variables substituted, and adds the playlist's own definitions to `variables`. */
export function* tagsOf(playlist: HlsPlaylist, variables: HlsVariables = new Map()): Generator<Tag> {
  let substitutedLength = 0;
  function substitute(reference: string, name: string): string {
    const value = variables.get(name) ?? reference;
    substitutedLength += value.length;
    if (substitutedLength > LIMITS.transcriptBytes) throw new Failure('tooLarge');
    return value;
  }

  for (const [raw] of playlist.text.matchAll(/\S[^\r\n]*/g)) {
    const line = raw.trimEnd().replace(/\{\$([\w-]+)\}/g, substitute);
    const [head, name] = /^#(EXT[\w-]+):?/.exec(line) ?? [];
    const value = line.slice(head?.length);
    if (name === 'EXT-X-DEFINE') define(value, playlist, variables);
    else if (name) yield { name, value };
    else if (!line.startsWith('#')) yield { name: 'URI', value };
  }
}

export function tagAttributes(value: string): Partial<Record<string, string>> {
  const pairs = value.slice(0, 2 * MAX_URL_LENGTH).matchAll(/(?:^|,) *([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))/g);
  return Object.fromEntries(Array.from(pairs, ([, name, quoted, bare]) => [name, quoted ?? bare?.trim()]));
}

function define(value: string, { url, imports }: HlsPlaylist, variables: HlsVariables): void {
  const { NAME, VALUE, IMPORT, QUERYPARAM } = tagAttributes(value);
  if (NAME) variables.set(NAME, VALUE ?? '');
  else if (IMPORT) variables.set(IMPORT, imports?.get(IMPORT) ?? '');
  else if (QUERYPARAM) variables.set(QUERYPARAM, new URL(url).searchParams.get(QUERYPARAM) ?? '');
}
