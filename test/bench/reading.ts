import { parseSync } from 'subtitle';
import type { Cue } from '@/lib/core/transcript/model';
import { readTranscript } from '@/lib/core/transcript/read';
import { WRITERS } from '@/lib/core/transcript/write';
import { median, ms, target } from './support';

const SMALL = 10_000;
const LARGE = 100_000;
const ROUNDS = 7;
const MAX_GROWTH = 12;

const WORDS = 'the tide comes in over a wide flat shore while gulls near the café wait for evening'.split(' ');

/** Two lines each, with a letter beyond ASCII in many and italics in every tenth. */
function makeCues(count: number): Cue[] {
  const line = (seed: number): string => WORDS.slice(seed % 11, (seed % 11) + 6).join(' ');
  return Array.from({ length: count }, (_, index) => {
    const text = `${line(index)} ${index}\n${line(index * 7 + 3)}`;
    const cue: Cue = { start: index * 0.8, end: index * 0.8 + 0.75, text };
    return index % 10 === 0 ? { ...cue, markup: [{ tag: 'i', children: [text] }] } : cue;
  });
}

/** Milliseconds of processor time, which other programs disturb less than the clock: the mean of `repeats` runs. */
function time(run: () => unknown, repeats = 1): number {
  const start = process.cpuUsage();
  // The results are held, as a panel holds them. Else only a large one would live long enough to cost the collector.
  const results = Array.from({ length: repeats }, run);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / results.length;
}

/** The medians of each task. They take turns, so that a busy moment of the machine hits all alike. */
function medians(tasks: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => tasks.map((task) => task())).slice(1);
  return tasks.map((_, task) => median(rounds.map((round) => round[task] ?? NaN)));
}

/** Both start from bytes. The small file is read ten times for a sample. */
function readers(format: 'srt' | 'vtt', count: number): (() => number)[] {
  const bytes = Buffer.from(WRITERS[format]({ cues: makeCues(count) }));
  const ours = (): unknown[] => readTranscript(bytes).cues;
  const theirs = (): unknown[] => parseSync(new TextDecoder().decode(bytes)).filter(({ type }) => type === 'cue');
  if (ours().length !== count || theirs().length !== count) throw new Error(`A reader lost cues of ${format}.`);
  return [ours, theirs].map((read) => () => time(read, LARGE / count));
}

for (const format of ['srt', 'vtt'] as const) {
  const [small = NaN, theirSmall = NaN, large = NaN, theirLarge = NaN] = medians([
    ...readers(format, SMALL),
    ...readers(format, LARGE),
  ]);
  console.table({
    [`${format}, ${SMALL} cues`]: {
      Sidecue: ms(small),
      parseSync: ms(theirSmall),
      speed: (theirSmall / small).toFixed(2),
    },
    [`${format}, ${LARGE} cues`]: {
      Sidecue: ms(large),
      parseSync: ms(theirLarge),
      speed: (theirLarge / large).toFixed(2),
    },
  });
  target(`Ten times the ${format} takes ${(large / small).toFixed(1)} times the time`, large / small <= MAX_GROWTH);
  target(
    `Reading ${format} is ${(theirLarge / large).toFixed(2)} times as fast as parseSync`,
    large * 1.5 <= theirLarge,
  );
}
