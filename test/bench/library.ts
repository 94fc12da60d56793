import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { waitFor } from '@/scripts/browsers/session';
import { inChromium, median, ms, repeat, scriptable, seeded, target } from './support';

const [MEDIA, CUES, WORDS_PER_CUE, VOCABULARY, ROUNDS] = [1000, 1100, 8, 40_000, 5];

// Words of few syllables share most of their pieces, as those of a language do. Their frequency follows Zipf's law.
const random = seeded(7);
const pick = (items) => items[Math.floor(random() ** 2 * items.length)];
const syllable = () =>
  pick([...'tsrnmdlcpbfhwg', '', 'th', 'st', 'pr']) + pick([...'eaiou', 'ea', 'ou']) + pick(['', ...'nrstl']);
const wordAt = (rank) =>
  Array.from({ length: Math.max(1, Math.round(Math.log10(rank + 1) * 0.7 + random() - 0.5)) }, syllable).join('');
const words = Array.from({ length: VOCABULARY }, (_, rank) => wordAt(rank));
const anyWord = () => words[Math.floor(VOCABULARY ** random()) - 1];

const media = Array.from({ length: MEDIA }, (_, n) => {
  const cues = Array.from({ length: CUES }, (__, at) => ({
    start: (at * 3600) / CUES,
    end: ((at + 1) * 3600) / CUES,
    text: Array.from({ length: WORDS_PER_CUE }, anyWord).join(' '),
  }));
  return {
    mediaKey: `https://course.test/${n}.webm`,
    source: { title: `Lecture ${n}`, service: '', page: `https://course.test/${n}` },
    changedAt: n,
    ...Object.fromEntries(
      ['attachments', 'corrections', 'originals', 'choices', 'videos', 'clips'].map((store) => [store, []]),
    ),
    transcripts: [{ id: 'en', label: 'English', language: 'en', kind: 'captions', cues, savedAt: 1 }],
  };
});

const QUERIES = {
  'the commonest word': words[0],
  'a word of rank 1,000': words[1000],
  'a word of rank 30,000': words[30_000],
  'four words, said once': media[3].transcripts[0].cues[500].text.split(' ').slice(2, 6).join(' '),
  'two common words': `${words[150]} ${words[151]}`,
  'a word never said': `${words[20_000]}${words[5]}x`,
};

/** In the page: from the keystroke until the results are in the document. */
function timeSearch(query) {
  const box = document.querySelector('[type=search]');
  const type = (value) => Object.assign(box, { value }).dispatchEvent(new Event('input'));
  const status = document.querySelector('.results [role=status]');
  const shows = (pattern) =>
    new Promise((resolve) => {
      const look = () => pattern.test(status.textContent) && resolve(observer.disconnect());
      const observer = new MutationObserver(look);
      observer.observe(status, { childList: true, subtree: true, characterData: true });
      look();
    });
  type('');
  return shows(/^$/).then(async () => {
    const began = performance.now();
    type(query);
    await shows(/match/);
    return performance.now() - began;
  });
}

/** In the page: the cheapest scan, which is blind to case but not to accents, and shows nothing. */
async function timeScan(query) {
  const result = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const database = await result(indexedDB.open('sidecue'));
  const began = performance.now();
  const all = await result(database.transaction('transcripts').objectStore('transcripts').getAll());
  const count = all.filter(({ cues }) =>
    cues
      .map(({ text }) => text)
      .join(' ')
      .toLowerCase()
      .includes(query),
  ).length;
  database.close();
  return { time: performance.now() - began, count };
}

function noteReads() {
  window.reads = new Set();
  for (const method of ['get', 'getAll', 'openCursor']) {
    const real = IDBObjectStore.prototype[method];
    IDBObjectStore.prototype[method] = function (...values) {
      window.reads.add(this.name);
      return real.apply(this, values);
    };
  }
}

await inChromium(async ({ session }) => {
  const page = await scriptable(await session.openPage('library.html'));
  const says = (pattern) =>
    waitFor(String(pattern), async () => pattern.test(await page.evaluate('document.body.innerText')));
  const folder = mkdtempSync(join(tmpdir(), 'sidecue-bench-'));
  const file = join(folder, 'library.json');
  writeFileSync(file, JSON.stringify({ format: 'sidecue-library', version: 1, media, lists: [] }));
  const began = performance.now();
  await (await page.waitForSelector('[type=file]')).uploadFile(file);
  await says(/was imported/);
  const imported = performance.now();
  await page.evaluate(timeSearch, 'nothing');
  rmSync(folder, { recursive: true });
  const seconds = (from, to) => `${((to - from) / 1000).toFixed(1)} s`;
  console.log(
    `${await session.browser.version()}. Import: ${seconds(began, imported)}, then indexing: ${seconds(imported, performance.now())}.`,
  );
  console.log(await page.evaluate(() => document.querySelector('header p').textContent));

  await page.evaluateOnNewDocument(noteReads);
  const reopen = async () => {
    await page.reload();
    await page.waitForSelector('.library-items li');
    return page.evaluate(() => performance.now());
  };
  const opening = median(await repeat(ROUNDS, reopen));
  const reads = await page.evaluate(() => [...window.reads]);
  target(`Opening takes ${ms(opening)} and reads only: ${reads}`, reads.join() === 'entries,lists');

  const rows = {};
  const ratios = [];
  for (const [name, query] of Object.entries(QUERIES)) {
    const rounds = await repeat(ROUNDS, async () => {
      await reopen();
      const [first, later] = await repeat(2, () => page.evaluate(timeSearch, query));
      return { first, later, ...(await page.evaluate(timeScan, query)) };
    });
    const [first, later, scan] = ['first', 'later', 'time'].map((field) => median(rounds.map((round) => round[field])));
    ratios.push(scan / first);
    rows[name] = {
      media: rounds[0].count,
      scan: ms(scan),
      'first search': `${ms(first)}, ${(scan / first).toFixed(1)}×`,
      'later ones': `${ms(later)}, ${(scan / later).toFixed(1)}×`,
    };
  }
  console.table(rows);
  target('Each search is at least ten times as fast as the scan', Math.min(...ratios) >= 10);
});
