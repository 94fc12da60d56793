/** A real recogniser, Debian's pocketsphinx, for the OpenAI stand-in to answer with. */
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { samplesOf } from './shared';

export const PACKAGES = ['pocketsphinx', 'pocketsphinx-en-us', 'pocketsphinx-testdata'];
/** Its sibling for live sound adapts as it goes, so it hears the same sentence differently after any other start. */
const PROGRAM = '/usr/bin/pocketsphinx_batch';
const MODEL = '/usr/share/pocketsphinx/model/en-us';
const READINGS = '/usr/share/pocketsphinx/test/data/librivox';
const OPTIONS = [
  `-hmm ${MODEL}/en-us -lm ${MODEL}/en-us.lm.bin -dict dictionary`,
  '-adcin yes -cepdir . -cepext .raw -ctl list -ctm words -logfn /dev/null',
  // It would count times without the silence.
  '-remove_silence no',
  // A narrower search takes half as long.
  '-fwdflat no -maxhmmpf 2000 -topn 2 -pl_window 7',
].flatMap((options) => options.split(' '));

export const hasPocketsphinx = () => [PROGRAM, READINGS, MODEL].every(existsSync);

/** The five sentences from LibriVox that come with it, as samples. */
export function readSentences() {
  const names = readdirSync(READINGS).filter((name) => name.endsWith('.wav'));
  return names.sort().map((name) => samplesOf(Uint8Array.from(readFileSync(join(READINGS, name))).buffer));
}

/** The words of those sentences among a hundredth of all the others. The whole dictionary takes four times as long. */
function dictionary() {
  const said = new Set(readFileSync(join(READINGS, 'transcription'), 'utf8').split(/\s/));
  const entries = readFileSync(join(MODEL, 'cmudict-en-us.dict'), 'utf8').split('\n');
  return entries.filter((entry, at) => at % 100 === 0 || said.has(entry.split(/[ (]/)[0])).join('\n');
}

export async function pocketsphinx(samples) {
  const folder = await mkdtemp(join(tmpdir(), 'sidecue-speech-'));
  try {
    await writeFile(join(folder, 'audio.raw'), samples);
    await writeFile(join(folder, 'list'), 'audio\n');
    await writeFile(join(folder, 'dictionary'), dictionary());
    await promisify(execFile)(PROGRAM, OPTIONS, { cwd: folder });
    const lines = readFileSync(join(folder, 'words'), 'utf8').matchAll(/^audio 1 (\S+) (\S+) (\S+)/gm);
    return [...lines].map(([, start, length, text]) => ({ text, start: +start, end: +start + +length }));
  } finally {
    await rm(folder, { recursive: true });
  }
}
