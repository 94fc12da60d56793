import { constants, deflateRawSync } from 'node:zlib';
import { LIMITS } from '@/lib/core/util/limits';

/** A .docx of 4 MB whose text unpacks to 4 GB. Flushed blocks of deflate can be repeated. */
function bomb() {
  const block = deflateRawSync(Buffer.alloc(2 ** 24, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const data = Buffer.concat([...Array(255).fill(block), deflateRawSync(Buffer.alloc(0))]);
  const name = Buffer.from('word/document.xml');
  const header = Buffer.alloc(30);
  header.write('PK\x03\x04\x14\0\0\0\x08', 'latin1');
  header.writeUInt32LE(data.length, 18);
  header.writeUInt32LE(1000, 22);
  header.writeUInt16LE(name.length, 26);
  return Buffer.concat([header, name, data]);
}

const ttml = (inside) =>
  `<tt xmlns="http://www.w3.org/ns/ttml"><body><div><p begin="0s" end="1s">${inside}</p></div></body></tt>`;
const entities = Array.from({ length: 10 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
const DEEP = 100_000;

/** Files past each limit on a transcript: a name, the refusal, and the content as `[head, part, times]`. */
export const OVERSIZED = [
  ['large.vtt', 'limit of 64 MB', ['WEBVTT\n\n', 'x', LIMITS.transcriptBytes]],
  ['bomb.docx', 'limit of 64 MB', [bomb(), '', 0]],
  ['many.vtt', 'limit of 500,000 cues', ['WEBVTT\n\n', '00:01.000 --> 00:02.000\na\n\n', LIMITS.cues + 1]],
  ['markup.vtt', 'limit of 256 levels', ['WEBVTT\n\n00:01.000 --> 00:02.000\n', '<b>', DEEP]],
  ['deep.ttml', 'limit of 256 levels', [ttml(`${'<span>'.repeat(DEEP)}a${'</span>'.repeat(DEEP)}`), '', 0]],
  ['deep.json', 'limit of 256 levels', ['{"segments":', '[', DEEP]],
  ['laughs.ttml', 'entity', [`<!DOCTYPE tt [<!ENTITY e0 "ha">${entities.join('')}]>${ttml('&e10;')}`, '', 0]],
];

function openInPage(name, base64, part, times) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([Uint8Array.fromBase64(base64), part.repeat(times)], name));
  Object.assign(document.querySelector('[type=file]'), { files: transfer.files }).dispatchEvent(
    new Event('change', { bubbles: true }),
  );
}

/** The file is put together in the panel, since it is too large to send there. */
export function openOversized(panel, name, [head, part, times]) {
  return panel.evaluate(openInPage, name, Buffer.from(head).toString('base64'), part, times);
}
