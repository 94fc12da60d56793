import { setTimeout } from 'node:timers/promises';
import { openOurs, openTheirs, serveLecture, using } from './lecture';
import { busyTimeOf, inChromium, median, ms, repeat, target } from './support';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const SECONDS = 10;

/** Milliseconds that the pages' main threads work in each second of playback. */
async function play(pages) {
  await pages[0].evaluate(() => film.play());
  await setTimeout(2000);
  const busy = await busyTimeOf(pages, () => setTimeout(SECONDS * 1000));
  const nodes = await pages.at(-1).evaluate(() => document.querySelectorAll('*').length);
  return { busy: busy.reduce((sum, part) => sum + part) / SECONDS, ofPage: busy[0] / SECONDS, nodes };
}

await inChromium(async ({ session, server }) => {
  const [small, usual, large] = [1000, 10_000, 100_000].map((count) => serveLecture(server, count));
  const kinds = {
    'hyperaudio-lite, 10,000 cues': () => openTheirs(session, usual.theirs),
    'Sidecue, 10,000 cues': () => openOurs(session, usual.ours),
    'Sidecue, 1,000 cues': () => openOurs(session, small.ours),
    'Sidecue, 100,000 cues': () => openOurs(session, large.ours),
  };
  const runs = Object.values(kinds).map(() => []);
  await repeat(ROUNDS, async () => {
    for (const [at, open] of Object.values(kinds).entries()) runs[at].push(await using(open(), play));
  });
  const medians = runs.map((all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((run) => run[key]))])),
  );
  const rowOf = ({ firstText, allText, busy, ofPage, nodes }) => ({
    'first text': ms(firstText),
    'all text': ms(allText),
    'busy in each second': ms(busy),
    'of that in the page': ms(ofPage),
    elements: nodes,
  });
  console.table(Object.fromEntries(Object.keys(kinds).map((name, at) => [name, rowOf(medians[at])])));
  const [peer, ours, fewer, more] = medians;
  const [opening, playing, growth] = [ours.firstText / peer.firstText, ours.busy / peer.busy, more.busy / fewer.busy];
  target(`First text takes ${opening.toFixed(2)} of the peer’s time (at most 0.25, aim 0.1)`, opening <= 0.25);
  target(`Playback takes ${playing.toFixed(2)} of the peer’s main-thread time (at most 0.5, aim 0.2)`, playing <= 0.5);
  target(`At 100,000 cues playback takes ${growth.toFixed(2)} times that at 1,000 (at most 1.3)`, growth <= 1.3);
});
