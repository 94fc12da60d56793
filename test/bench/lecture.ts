/** One lecture, for Sidecue as WebVTT with word times and for hyperaudio-lite as its own markup. */
import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor } from '@/scripts/browsers/session';
import { LESSON, stamp } from '../harness/markup';
import { reply } from '../harness/server';
import { panelFor, SITE, scriptable, seeded } from './support';

export const CUE_SECONDS = 0.94;
export const WORD_SECONDS = CUE_SECONDS / 8;
const CUES_IN_PARAGRAPH = 8;
const WORDS = 'the tide comes in over a wide flat shore while gulls near the café wait for evening'.split(' ');

/** Each cue is a sentence of eight words. */
function cuesOf(count) {
  const random = seeded(1);
  return Array.from({ length: count }, (_, cue) =>
    Array.from({ length: 8 }, (__, at) => ({
      start: (cue * 8 + at) * WORD_SECONDS,
      text: WORDS[Math.floor(random() * WORDS.length)] + (at === 7 ? '.' : ''),
    })),
  );
}

const clock = (seconds) => String(Math.floor(seconds / 3600)).padStart(2, '0') + stamp(seconds).slice(2);

export function vttOf(count) {
  const blocks = cuesOf(count).map((words) => {
    const text = words.map(({ start, text: word }, at) => (at ? `<${clock(start)}>${word}` : word)).join(' ');
    return `${clock(words[0].start)} --> ${clock(words[0].start + CUE_SECONDS)}\n${text}\n`;
  });
  return `WEBVTT\n\n${blocks.join('\n')}`;
}

const film = (inside) =>
  `<video id="film" data-player-type="native" width="320" height="180" src="${LESSON}">${inside}</video>`;

/** Routes both pages, and gives their addresses. */
export function serveLecture(server, count) {
  const [ours, theirs] = [`${SITE}/ours-${count}`, `https://peer.test/theirs-${count}`];
  server.route(`${ours}.vtt`, reply(Buffer.from(vttOf(count)), { type: 'text/vtt' }));
  server.route(ours, `<!doctype html>${film(`<track src="${ours}.vtt" srclang="en" label="English">`)}`);
  const spanOf = ({ start, text }) => `<span data-m="${Math.round(start * 1000)}" data-d="117">${text} </span>`;
  const sentences = count > 10_000 ? [] : cuesOf(count).map((words) => words.map(spanOf).join(''));
  const text = sentences.map((words, at) => (at % CUES_IN_PARAGRAPH ? words : `<p>${words}`)).join('');
  const page = `<!doctype html><meta charset="utf-8">
    <style>#text{width:380px;height:480px;overflow:auto}.unread{color:#666}span.active{background:#0a6e6e;color:#fff}</style>
    ${film('')}<div id="text"><article><section>${text}</section></article></div>
    <script src="/npm/hyperaudio-lite/js/hyperaudio-lite.js"></script>
    <script>new HyperaudioLite({ transcript: 'text', player: 'film' }); document.body.dataset.ready = true;</script>`;
  server.route(theirs, reply(Buffer.from(page)));
  return { ours, theirs };
}

/** Runs before a page's own scripts. Notes when the first frame with each selector has been drawn. */
function noteText(...selectors) {
  const drawn = (selector) => (resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true, attributeFilter: ['data-ready'] });
  };
  window.shownAt = selectors.map((selector) => new Promise(drawn(selector)));
}

/** Each gives the pages at work, the first of which has the video and the last the text. */
export async function openOurs(session, url) {
  const { page, panel } = await panelFor(session, url, {
    async beforeOpening({ page: player, panel: next, opener, tabId }) {
      await player.waitForFunction(() => document.readyState === 'complete');
      await waitFor('the badge', () => opener.evaluate((id) => chrome.action.getBadgeText({ tabId: id }), tabId));
      await next.evaluateOnNewDocument(noteText, '[data-cue]', '[data-cue][aria-current]');
    },
  });
  return [page, panel];
}

export async function openTheirs(session, url) {
  const page = await scriptable(await session.browser.newPage());
  await page.evaluateOnNewDocument(noteText, 'body[data-ready]', 'body[data-ready]');
  await page.goto(url, { timeout: 0 });
  return [page];
}

export async function using(opening, task) {
  const pages = await opening;
  const [firstText, allText] = await pages.at(-1).evaluate(() => Promise.all(window.shownAt));
  const result = await task?.(pages);
  for (const page of pages) await page.close();
  // The next run should not share the processor with this one's end.
  await sleep(1000);
  return { firstText, allText, ...result };
}
