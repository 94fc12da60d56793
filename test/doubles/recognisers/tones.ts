/**
 * A stand-in for speech. Word n is a tone of its own pitch, so a test knows every word and its time, and a word that
 * was cut is not understood. A sentence has five words, and each next sentence is said by the other of two speakers.
 */
export const RATE = 16_000;
const WORD_SECONDS = 0.4;
const PITCH = { lowest: 300, step: 15, count: 200 };
const LOUDNESS = { loud: 0.5, soft: 0.2 };
const FRAME = RATE / 100;

/** A breathless speaker leaves no pause between sentences. */
export function script(seconds, { isBreathless = false } = {}) {
  const words = [];
  for (let n = 0; ; n++) {
    const sentence = Math.floor(n / 5);
    const start = 0.5 + n * (isBreathless ? 0.44 : 0.5) + (isBreathless ? 0 : sentence * 0.5);
    if (start + WORD_SECONDS > seconds) return words;
    words.push({ n: n % PITCH.count, start, end: start + WORD_SECONDS, voice: sentence % 2 ? 'soft' : 'loud' });
  }
}

export const textOf = ({ n }) => (n === undefined ? 'uh' : `w${n}${n % 5 === 4 ? '.' : ''}`);

export function sing(words, seconds, rate = RATE) {
  const samples = new Int16Array(Math.round(seconds * rate));
  for (const { n, start, voice } of words) {
    for (let at = 0; at < WORD_SECONDS * rate; at++) {
      const fade = Math.min(1, Math.min(at / rate, WORD_SECONDS - at / rate) / 0.005);
      const wave = Math.sin((2 * Math.PI * (PITCH.lowest + n * PITCH.step) * at) / rate);
      samples[Math.round(start * rate) + at] = 32_767 * LOUDNESS[voice] * fade * wave;
    }
  }
  return samples;
}

/** The median period, which a click or a short dropout does not move. */
function pitchOf(samples) {
  const crossings = [];
  for (let at = 1; at < samples.length; at++)
    if (samples[at - 1] < 0 && samples[at] >= 0) crossings.push(at - samples[at] / (samples[at] - samples[at - 1]));
  const periods = crossings.slice(10).map((crossing, at) => (crossing - crossings[at]) / 10);
  return RATE / periods.sort((a, b) => a - b)[periods.length >> 1];
}

/** The words in some sound, as in `script`. */
export function hear(samples) {
  const words = [];
  let first;
  for (let at = 0; at <= samples.length + FRAME; at += FRAME) {
    const isSounding = samples.subarray(at, at + FRAME).some((sample) => Math.abs(sample) > 2500);
    if (isSounding) first ??= at;
    if (isSounding || first === undefined) continue;
    const [start, end] = [first / RATE, Math.min(at, samples.length) / RATE];
    const tone = samples.subarray(first, at);
    const level = tone.reduce((sum, sample) => sum + Math.abs(sample), 0) / tone.length / 32_767;
    const n =
      end - start > 0.75 * WORD_SECONDS ? Math.floor((pitchOf(tone) - PITCH.lowest) / PITCH.step + 0.5) : undefined;
    if (end - start > 0.05) words.push({ n, start, end, voice: level > 0.22 ? 'loud' : 'soft' });
    first = undefined;
  }
  return words;
}
