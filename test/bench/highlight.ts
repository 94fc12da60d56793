import { setTimeout } from 'node:timers/promises';
import { iframe } from '../harness/markup';
import { CUE_SECONDS, openOurs, openTheirs, serveLecture, using, vttOf, WORD_SECONDS } from './lecture';
import { driverOf, inChromium, median, ms, panelFor, quantile, repeat, SITE, target } from './support';

const ROUNDS = 3;
const SECONDS = 8;
const FRAME = 1000 / 60;

/** In the page that has the text: notes when each word is marked, by the clock that all pages share. */
function watchWords(wordSeconds, cueSeconds) {
  window.marked = [];
  new MutationObserver(() => {
    const word = document.querySelector('.word.spoken, span.active');
    if (!word) return;
    const cue = word.closest('[data-cue]');
    const start = cue
      ? cue.dataset.cue * cueSeconds + [...cue.querySelectorAll('.word')].indexOf(word) * wordSeconds
      : word.dataset.m / 1000;
    if (start !== marked.at(-1)?.start) marked.push({ start, at: performance.timeOrigin + performance.now() });
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['class'] });
}

/** In the page that has the video: plays it, and reads its clock often. */
async function playAndRead(rate) {
  await Object.assign(film, { playbackRate: rate }).play();
  window.readings = [];
  setInterval(() => readings.push({ time: film.currentTime, at: performance.timeOrigin + performance.now() }), 40);
}

/** By how many milliseconds each word was marked late or early. The first second, in which playback starts, is left out. */
function errorsOf(marked, readings, rate) {
  return marked.flatMap(({ start, at }) => {
    const reading = readings.findLast((other) => other.at <= at);
    const isInside = reading && at > readings[0].at + 1000 && at < readings.at(-1).at;
    return isInside ? Math.abs(((reading.time - start) / rate) * 1000 + at - reading.at) : [];
  });
}

const onVideo = (rate) => async (pages) => {
  await pages.at(-1).evaluate(watchWords, WORD_SECONDS, CUE_SECONDS);
  await pages[0].evaluate(playAndRead, rate);
  await setTimeout(SECONDS * 1000);
  const readings = await pages[0].evaluate(() => window.readings);
  return { errors: errorsOf(await pages.at(-1).evaluate(() => window.marked), readings, rate) };
};

/** The real Player.js receiver with a clock for its media. Each report takes up to 40 ms to leave. */
const REPORTER = `<script src="/vendor/player.js"></script><script>
  const receiver = new playerjs.Receiver();
  const now = () => performance.timeOrigin + performance.now();
  let began;
  const time = () => (began ? (now() - began) / 1000 : 0);
  const answers = { getPaused: () => !began, getCurrentTime: time, getDuration: () => 900 };
  for (const [name, answer] of Object.entries(answers)) receiver.on(name, (reply) => reply(answer()));
  receiver.on('play', () => {
    began = now();
    receiver.emit('play');
    setInterval(() => {
      const seconds = time();
      setTimeout(() => {
        receiver.emit('timeupdate', { seconds, duration: 900 });
        parent.postMessage({ began, seconds }, '*');
      }, Math.random() * 40);
    }, 250);
  });
  receiver.ready();
</script>`;
const LISTENER = `<script>window.reports = [];
  addEventListener('message', ({ data }) => data.began && reports.push({ ...data, at: performance.timeOrigin + performance.now() }));
</script>`;

async function onMessages(session) {
  const { page, panel } = await panelFor(session, `${SITE}/messages`);
  await driverOf(panel).openFile('lecture.vtt', vttOf(200));
  await panel.waitForSelector('[data-cue]');
  await panel.evaluate(watchWords, WORD_SECONDS, CUE_SECONDS);
  await driverOf(panel).click('Play');
  await setTimeout(SECONDS * 1000);
  const [marked, reports] = [await panel.evaluate(() => window.marked), await page.evaluate(() => window.reports)];
  for (const each of [page, panel]) await each.close();
  const readings = [reports[0].began, reports.at(-1).at].map((at) => ({ at, time: (at - reports[0].began) / 1000 }));
  const onReport = marked.flatMap(({ start }) => {
    const report = reports.find(({ seconds }) => seconds >= start);
    return report ? { start, at: report.at } : [];
  });
  const stepsBack = marked.filter(({ start }, at) => start < marked[at - 1]?.start).length;
  return { errors: errorsOf(marked, readings, 1), naive: errorsOf(onReport, readings, 1), stepsBack };
}

const summary = (errors) => `${ms(median(errors))} at the median, ${ms(quantile(errors, 0.95))} at 95 %`;

await inChromium(async ({ session, server }) => {
  const { ours, theirs } = serveLecture(server, 10_000);
  for (const rate of [1, 2]) {
    const errorsWith = async (open) =>
      (await repeat(ROUNDS, () => using(open(), onVideo(rate)))).flatMap(({ errors }) => errors);
    console.log(`At ${rate}× the peer is off by ${summary(await errorsWith(() => openTheirs(session, theirs)))}`);
    const errors = await errorsWith(() => openOurs(session, ours));
    target(
      `At ${rate}× Sidecue is off by ${summary(errors)} (${errors.length} words)`,
      median(errors) <= 8 && quantile(errors, 0.95) <= FRAME,
    );
  }

  server.route('https://player.test/frame', REPORTER);
  server.route(`${SITE}/messages`, `<!doctype html>${iframe('https://player.test/frame')}${LISTENER}`);
  const runs = await repeat(ROUNDS, () => onMessages(session));
  const [errors, naive] = ['errors', 'naive'].map((key) => runs.flatMap((run) => run[key]));
  target(
    `By messages it is off by ${summary(errors)}; marking on each report would be off by ${summary(naive)}`,
    median(errors) <= median(naive) / 3 && quantile(errors, 0.95) <= quantile(naive, 0.95) / 3,
  );
  const stepsBack = runs.reduce((sum, run) => sum + run.stepsBack, 0);
  target(`It stepped backwards ${stepsBack} times`, stepsBack === 0);
});
