// What the stand-ins for services share.
import { text } from 'node:stream/consumers';
import { LESSON, stamp } from '../../harness/markup';
import { reply } from '../../harness/server';
import { TITLE } from '../embeds/content';

export const page = (body) => `<!doctype html><title>${TITLE}</title><body>${body}`;

/** A video that its own document knows as `window.media`. */
export const player = (inside = '') =>
  `<video width="320" height="180" preload="metadata" src="${LESSON}">${inside}</video>
  <script>window.media = document.querySelector('video')</script>`;

/** A button that gives way to a playing video. */
export const LATE_PLAYER = `<button aria-label="Play">Play</button><script>
  document.querySelector('button').addEventListener('click', ({ target }) => {
    window.media = Object.assign(document.createElement('video'), { width: 320, height: 180, src: '${LESSON}' });
    target.replaceWith(media);
    media.play().catch(() => undefined);
  });
</script>`;

/** A frame with no `src`, into which a script writes `html`. */
export const writtenFrame = (attributes, html) => `<iframe ${attributes} width="360" height="220"></iframe><script>{
  const inner = document.currentScript.previousElementSibling.contentDocument;
  inner.open();
  inner.write(${JSON.stringify(html).replaceAll('<', '\\u003c')});
  inner.close();
}</script>`;

export function subRip(cues, options = {}) {
  const time = (seconds) => stamp(seconds).replace('.', ',');
  const blocks = cues.map(([start, end, line], index) => `${index + 1}\n${time(start)} --> ${time(end)}\n${line}\n`);
  return reply(blocks.join('\n'), { type: 'text/plain', ...options });
}

/** The body of a POST that declares itself as JSON or as a form, and is one. Otherwise it is empty. */
export async function bodyOf(request, kind) {
  const type = { json: 'application/json', form: 'application/x-www-form-urlencoded' }[kind];
  if (request.method !== 'POST' || !request.headers['content-type']?.startsWith(type)) return {};
  const body = await text(request);
  try {
    return (kind === 'json' ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body))) ?? {};
  } catch {
    return {};
  }
}
