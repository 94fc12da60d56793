/**
 * A service labels the speakers afresh in each chunk. So each chunk is preceded by a lead-in with a few seconds of
 * every known voice, and the labels in the lead-in show which speaker is which.
 */

import type { Span } from '@/lib/core/transcript/model';
import { fromBase64, toBase64 } from '@/lib/core/util/base64';
import type { SpeakerSample } from '@/lib/storage/media/job-state';
import type { RecognisedToken } from './tokens';
import { SAMPLE_RATE } from './wav';

/** The length of a voice sample, and of the pause after each sample in the lead-in. */
const SAMPLE_SECONDS = { shortest: 1.5, longest: 5, pause: 1 };
const MAX_VOICES = 8;

export interface LeadIn {
  parts: Int16Array[];
  seconds: number;
  turns: (Span & { name: string })[];
}

export function leadInOf(voices: readonly SpeakerSample[]): LeadIn {
  const leadIn: LeadIn = { parts: [], seconds: 0, turns: [] };
  for (const { name, base64 } of voices.filter((voice) => voice.base64)) {
    const samples = new Int16Array(fromBase64(base64).buffer);
    const end = leadIn.seconds + samples.length / SAMPLE_RATE;
    leadIn.parts.push(samples, new Int16Array(SAMPLE_SECONDS.pause * SAMPLE_RATE));
    leadIn.turns.push({ name, start: leadIn.seconds, end });
    leadIn.seconds = end + SAMPLE_SECONDS.pause;
  }
  return leadIn;
}

function commonest(labels: readonly unknown[]): unknown {
  const count = (label: unknown): number => labels.filter((other) => other === label).length;
  return labels.toSorted((a, b) => count(b) - count(a))[0];
}

/** Returns whole words from a speaker's longest turn, in base64. Empty if the turn is too short to identify a voice. */
function sampleOf(name: string, tokens: readonly RecognisedToken[], samples: Int16Array): string {
  let best: Span = { start: 0, end: 0 };
  let start: number | undefined;
  for (const token of tokens) {
    start = token.speaker === name ? (start ?? token.start) : undefined;
    if (start !== undefined && token.end - start > SAMPLE_SECONDS.longest) start = token.start;
    if (start !== undefined && token.end - start > best.end - best.start) best = { start, end: token.end };
  }
  if (best.end - best.start < SAMPLE_SECONDS.shortest) return '';
  const [from, to] = [best.start, Math.min(best.end, best.start + SAMPLE_SECONDS.longest)].map((time) =>
    Math.round(time * SAMPLE_RATE),
  );
  return toBase64(new Uint8Array(samples.slice(from, to).buffer));
}

/**
 * Returns the chunk's own words, with times that exclude the lead-in and with the speakers' lasting names. Also returns
 * the known voices, including those that are new in this chunk.
 */
export function afterLeadIn(
  recognised: readonly RecognisedToken[],
  leadIn: LeadIn,
  known: readonly SpeakerSample[],
  samples: Int16Array,
): { tokens: RecognisedToken[]; voices: SpeakerSample[] } {
  const names = new Map<unknown, string>();
  for (const { name, start, end } of leadIn.turns) {
    const label = commonest(
      recognised.filter((token) => token.start < end && token.end > start).map(({ speaker }) => speaker),
    );
    if (label && !names.has(label)) names.set(label, name);
  }
  const voices = [...known];
  const nameOf = (label: string): string => {
    if (!names.has(label)) {
      const name = `Speaker ${voices.length < 26 ? String.fromCharCode(65 + voices.length) : voices.length + 1}`;
      names.set(label, name);
      voices.push({ name, base64: '' });
    }
    return names.get(label) as string;
  };
  const tokens = recognised
    .filter(({ start }) => start >= leadIn.seconds - SAMPLE_SECONDS.pause / 2)
    .map((token) => ({
      ...token,
      start: Math.max(0, token.start - leadIn.seconds),
      end: Math.max(0, token.end - leadIn.seconds),
      speaker: token.speaker && nameOf(token.speaker),
    }));
  let freeSlots = MAX_VOICES - leadIn.turns.length;
  const withSample = (voice: SpeakerSample): SpeakerSample => {
    if (voice.base64 || freeSlots <= 0) return voice;
    const base64 = sampleOf(voice.name, tokens, samples);
    if (!base64) return voice;
    freeSlots--;
    return { ...voice, base64 };
  };
  return { tokens, voices: voices.map(withSample) };
}
