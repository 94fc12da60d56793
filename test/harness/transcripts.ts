import { expect } from 'vitest';
import { readDatabase } from './databases';
import { captions, track, video } from './markup';
import { SITE } from './world';

/** Opens a page whose video has these cues as its first track, and waits until it can be read and sought. */
export async function openWithCues(
  { server, panel, open },
  cues,
  { attributes = undefined, more = '', address = undefined } = {},
) {
  server.route(`${SITE}/cues.vtt`, captions(cues));
  const page = await open(video('Lesson', track('/cues.vtt', attributes) + more), { address });
  await expect.poll(panel.cues).not.toEqual([]);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  const seekPage = async (time) => {
    await page.evaluate((currentTime) => void Object.assign(document.querySelector('video'), { currentTime }), time);
    await expect.poll(panel.state).toMatchObject({ time: expect.closeTo(time, 2) });
  };
  return { page, seekPage };
}

export async function useTool(panel, name) {
  if (!(await panel.read(name))) await panel.click('Transcript tools');
  await panel.click(name);
}

export const startsIn = (panel) => () =>
  panel.evaluate(() => [...document.querySelectorAll('[data-start]')].map(({ dataset }) => Number(dataset.start)));

export const cuesInViewOf = (panel) => () =>
  panel.evaluate(() => {
    const view = document.querySelector('.cue-scroller')?.getBoundingClientRect();
    return [...document.querySelectorAll('li:not(.parked) [data-cue]')]
      .filter((cue) => cue.getBoundingClientRect().bottom > view.top && cue.getBoundingClientRect().top < view.bottom)
      .map(({ textContent }) => textContent);
  });

export const scrollList = (panel, share) =>
  panel.evaluate((part) => {
    const scroller = document.querySelector('.cue-scroller');
    scroller.scrollTop = scroller.scrollHeight * part;
    // The scroll event comes with the next frame.
    return new Promise((resolve) => requestAnimationFrame(() => resolve()));
  }, share);

/** What each store holds: the names of attachments, and the number of edits in force of each correction. */
export const storedIn = (panel) => async () => {
  const stores = Object.entries(await panel.evaluate(readDatabase, 'sidecue'));
  return Object.fromEntries(
    stores.map(([store, records]) => [store, records.map(({ done, name, time }) => done ?? name ?? time ?? true)]),
  );
};

export const NOTHING_STORED = {
  attachments: [],
  choices: [],
  clips: [],
  transcripts: [],
  corrections: [],
  originals: [],
  videos: [],
};
