/**
 * A service names speakers anew in each piece. So each piece is led in by a few seconds of every voice that is known,
 * and the labels that those get tell who is who.
 */

import type { Span } from '@/lib/core/transcript/model';
import { fromBase64, toBase64 } from '@/lib/core/util/base64';
import type { SpeakerSample } from '@/lib/storage/media/job-state';
import type { Heard } from './tokens';
import { SAMPLE_RATE } from './wav';

/** In seconds. */
const SAMPLE = { shortest: 1.5, longest: 5, pause: 1 };
const MAX_VOICES = 8;

export interface LeadIn {
  parts: Int16Array[];
  seconds: number;
  turns: (Span & { name: string })[];
}

export function leadInOf(voices: readonly SpeakerSample[]): LeadIn {
  const lead: LeadIn = { parts: [], seconds: 0, turns: [] };
  for (const { name, base64 } of voices.filter((voice) => voice.base64)) {
    const samples = new Int16Array(fromBase64(base64).buffer);
    const end = lead.seconds + samples.length / SAMPLE_RATE;
    lead.parts.push(samples, new Int16Array(SAMPLE.pause * SAMPLE_RATE));
    lead.turns.push({ name, start: lead.seconds, end });
    lead.seconds = end + SAMPLE.pause;
  }
  return lead;
}

function commonest(labels: readonly unknown[]): unknown {
  const count = (label: unknown): number => labels.filter((other) => other === label).length;
  return labels.toSorted((a, b) => count(b) - count(a))[0];
}

/** Whole words from a speaker's longest turn. Empty if that is too short to know them by. */
function sampleOf(name: string, tokens: readonly Heard[], samples: Int16Array): string {
  let best: Span = { start: 0, end: 0 };
  let start: number | undefined;
  for (const token of tokens) {
    start = token.speaker === name ? (start ?? token.start) : undefined;
    if (start !== undefined && token.end - start > SAMPLE.longest) start = token.start;
    if (start !== undefined && token.end - start > best.end - best.start) best = { start, end: token.end };
  }
  if (best.end - best.start < SAMPLE.shortest) return '';
  const [from, to] = [best.start, Math.min(best.end, best.start + SAMPLE.longest)].map((time) =>
    Math.round(time * SAMPLE_RATE),
  );
  return toBase64(new Uint8Array(samples.slice(from, to).buffer));
}

/** The piece's own words, in its own time and under their lasting names, and the voices known after it. */
export function afterLeadIn(
  heard: readonly Heard[],
  lead: LeadIn,
  known: readonly SpeakerSample[],
  samples: Int16Array,
): { tokens: Heard[]; voices: SpeakerSample[] } {
  const names = new Map<unknown, string>();
  for (const { name, start, end } of lead.turns) {
    const label = commonest(
      heard.filter((token) => token.start < end && token.end > start).map(({ speaker }) => speaker),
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
  const tokens = heard
    .filter(({ start }) => start >= lead.seconds - SAMPLE.pause / 2)
    .map((token) => ({
      ...token,
      start: Math.max(0, token.start - lead.seconds),
      end: Math.max(0, token.end - lead.seconds),
      speaker: token.speaker && nameOf(token.speaker),
    }));
  let room = MAX_VOICES - lead.turns.length;
  const withSample = (voice: SpeakerSample): SpeakerSample => {
    const base64 = voice.base64 || room <= 0 ? '' : sampleOf(voice.name, tokens, samples);
    if (base64) room--;
    return base64 ? { ...voice, base64 } : voice;
  };
  return { tokens, voices: voices.map(withSample) };
}
