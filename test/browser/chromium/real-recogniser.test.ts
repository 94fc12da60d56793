import { expect, test } from 'vitest';
import { wavOf } from '@/lib/pages/speech-to-text/wav';
import { serveOpenAi } from '../../doubles/recognisers/openai';
import { hasPocketsphinx, PACKAGES, pocketsphinx, readSentences } from '../../doubles/recognisers/pocketsphinx';
import { RATE } from '../../doubles/recognisers/tones';
import { SPEECH, storedTranscript, storeServers } from '../../harness/generating';
import { serveBytes } from '../../harness/server';
import { SITE, useWorld } from '../../harness/world';

const { server, panel, open } = useWorld();

/** Over three minutes: the five sentences in changing order, with short pauses. */
function reading() {
  const sentences = readSentences();
  const parts = Array.from({ length: 37 }, (_, at) => sentences[(at * 2 + Math.floor(at / 5)) % 5]);
  return new Int16Array(Uint8Array.from(Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer)))).buffer);
}

/** The fewest words to add, drop or change, and the pairs of words that this leaves as they are. */
function compare(ours, theirs) {
  let row = Array.from({ length: theirs.length + 1 }, (_, edits) => ({ edits, pairs: [] }));
  for (const word of ours) {
    const next = [{ edits: row[0].edits + 1, pairs: [] }];
    for (const [at, other] of theirs.entries()) {
      const [best] = [row[at], row[at + 1], next[at]].sort((a, b) => a.edits - b.edits);
      const isKept = word.text === other.text && row[at].edits <= best.edits + 1;
      next.push(isKept ? { ...row[at], pairs: [...row[at].pairs, [word, other]] } : { ...best, edits: best.edits + 1 });
    }
    row = next;
  }
  return row.at(-1);
}

test('with pocketsphinx, a job in pieces gives nearly the words and times of one uncut pass', async ({
  skip,
  annotate,
}) => {
  skip(!hasPocketsphinx(), `It needs the Debian packages ${PACKAGES.join(', ')}.`);
  const samples = reading();
  const uncutPass = pocketsphinx(samples);
  const api = serveOpenAi(server, SPEECH, { recognise: pocketsphinx });
  server.route(`${SITE}/reading.wav`, serveBytes(Buffer.from(await wavOf([samples]).arrayBuffer()), 'audio/wav'));
  await panel.evaluate(storeServers, { openai: { address: SPEECH } });
  await open('<audio controls src="/reading.wav"></audio>');
  await panel.set('Seek', 70.375);
  await expect.poll(panel.state).toMatchObject({ time: 70.375 });
  await panel.click('Generate transcript');
  await panel.click('Send audio');
  const uncut = await uncutPass;
  await expect.poll(panel.text).toContain('The transcript is ready');

  const words = (await storedTranscript(panel)).cues.flatMap((cue) => cue.words);
  const { edits, pairs } = compare(words, uncut);
  const apart = pairs.map(([a, b]) => Math.max(Math.abs(a.start - b.start), Math.abs(a.end - b.end)));
  const millisecondsApart = Math.round(Math.max(...apart) * 1000);
  await annotate(`${edits} of ${uncut.length} words differ; times by ${millisecondsApart} ms at most`);
  expect(samples.length / RATE).toBeGreaterThan(180);
  expect(api.heard.length).toBeGreaterThan(3);
  expect(uncut.length).toBeGreaterThan(400);
  expect(edits / uncut.length).toBeLessThanOrEqual(0.04);
  expect(millisecondsApart).toBeLessThanOrEqual(150);
});
