import { existsSync, readFileSync } from 'node:fs';
import { openStream } from '@/lib/core/streams/open-stream';
import type { ByteRange, Stream, StreamTools } from '@/lib/core/streams/stream';
import type { Cue } from '@/lib/core/transcript/model';
import { readTranscript } from '@/lib/core/transcript/read';
import { Failure } from '@/lib/core/util/failure';

export const ORIGIN = 'https://media.test/';

export type Row = [start: number, end: number, text: string];
export type Files = Record<string, string | Uint8Array | Failure>;

/** A server in memory, which has the given files and the fixtures. */
export class Site implements StreamTools {
  requests: { path: string; range: ByteRange | undefined }[] = [];
  ignoresRanges = false;

  constructor(readonly files: Files = {}) {}

  async fetch(url: string, range?: ByteRange): Promise<{ bytes: Uint8Array; url: string }> {
    const path = url.replace(ORIGIN, '');
    this.requests.push({ path, range });
    const file = this.files[path] ?? fixture(path);
    if (file instanceof Failure) throw file;
    const bytes = typeof file === 'string' ? Buffer.from(file) : file;
    return { bytes: range && !this.ignoresRanges ? bytes.subarray(range[0], range[1] + 1) : bytes, url };
  }

  read: StreamTools['read'] = async (bytes) => readTranscript(bytes);

  open(path: string): Promise<Stream> {
    return openStream(ORIGIN + path, this);
  }

  /** The cues of the first track. */
  async rows(path: string): Promise<Row[]> {
    const { tracks } = await this.open(path);
    return rowsOf((await tracks[0].read()).cues);
  }
}

export function fixture(path: string): Buffer {
  const file = `test/fixtures/streams/${path}`;
  if (!existsSync(file)) throw new Failure('httpStatus', '404');
  return readFileSync(file);
}

export function fixtureRows(prefix = 'Stream line'): Row[] {
  return Array.from({ length: 8 }, (_, n) => [n * 3 + 0.5, n * 3 + 3, `${prefix} ${n + 1}.`]);
}

export function rowsOf(cues: Cue[]): Row[] {
  return cues.map(({ start, end, text }) => [start, end, text]);
}

export function vtt(rows: Row[], map = ''): string {
  const clock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 23);
  const cues = rows.map(([start, end, text]) => `\n${clock(start)} --> ${clock(end)}\n${text}\n`);
  return `WEBVTT\n${map && `X-TIMESTAMP-MAP=${map}\n`}${cues.join('')}`;
}

export function ttml(rows: Row[]): string {
  const cues = rows.map(([start, end, text]) => `<p begin="${start}s" end="${end}s">${text}</p>`);
  return `<tt xmlns="http://www.w3.org/ns/ttml"><body><div>${cues.join('')}</div></body></tt>`;
}
