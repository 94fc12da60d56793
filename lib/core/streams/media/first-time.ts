import { Cursor } from './boxes';
import { fragmentsOf } from './samples';
import { tracksOf } from './tracks';

export const MPEG_TICKS_PER_SECOND = 90_000;
/** The MPEG clock has 33 bits, so it starts again every 26.5 hours. */
const ROLLOVER_SECONDS = 2 ** 33 / MPEG_TICKS_PER_SECOND;

const PACKET_BYTES = 188;
const SYNC_BYTE = 0x47;
const ID3_TIMESTAMP = 'com.apple.streaming.transportStreamTimestamp\0';

/** Of the times that the MPEG clock cannot tell apart from `time`, the one nearest to `reference`. */
export function unwrap(time: number, reference: number): number {
  return time + Math.round((reference - time) / ROLLOVER_SECONDS) * ROLLOVER_SECONDS;
}

/**
 * The second at which a media segment begins on its own clock. Its first bytes are enough.
 * As in hls.js this is when decoding begins, which with B-frames is a frame or two before the first picture shows.
 */
export function firstTime(segment: Uint8Array, init?: Uint8Array): number | undefined {
  if (segment[0] === SYNC_BYTE) return firstOfTransportStream(segment);
  return init ? firstOfMp4(segment, init) : firstOfPackedAudio(segment);
}

function firstOfMp4(segment: Uint8Array, init: Uint8Array): number | undefined {
  const times = tracksOf(init).flatMap((track) => {
    const time = fragmentsOf(segment, track)[0]?.time;
    return time === undefined ? [] : time / track.timescale;
  });
  return times.length > 0 ? Math.min(...times) : undefined;
}

/** Returns the earliest time of all packets, since the audio or video that is stored first need not begin first. */
function firstOfTransportStream(segment: Uint8Array): number | undefined {
  let first: number | undefined;
  for (let at = 0; segment[at] === SYNC_BYTE; at += PACKET_BYTES) {
    const time = decodingTime(segment.subarray(at, at + PACKET_BYTES));
    if (time === undefined) continue;
    first = first === undefined ? time : Math.min(first, unwrap(time, first));
  }
  return first;
}

/**
 * Returns the DTS, in seconds, of a packet that begins an audio or video frame. A packet omits a DTS that equals its
 * PTS, so the PTS is used then.
 */
function decodingTime(packet: Uint8Array): number | undefined {
  const byte = (offset: number): number => packet[offset] ?? 0;
  const beginsUnit = byte(1) & 0x40;
  const hasAdaptationField = byte(3) & 0x20;
  const pes = hasAdaptationField ? 5 + byte(4) : 4;
  const hasDts = byte(pes + 7) & 0x40;
  const stamp = pes + (hasDts ? 14 : 9);
  if (!beginsUnit || stamp + 5 > packet.length) return undefined;
  const startCode = new Cursor(packet, pes).uint32();
  const isAudioOrVideo = startCode >= 0x1c0 && startCode <= 0x1ef;
  const hasTime = byte(pes + 7) & 0x80;
  if (!isAudioOrVideo || !hasTime) return undefined;
  const fifteenBits = (offset: number): number => (byte(offset) << 7) | (byte(offset + 1) >> 1);
  const ticks = ((byte(stamp) >> 1) & 7) * 2 ** 30 + fifteenBits(stamp + 1) * 2 ** 15 + fifteenBits(stamp + 3);
  return ticks / MPEG_TICKS_PER_SECOND;
}

/** Bare AAC or MP3 has no clock, so HLS puts the time into an ID3 tag in front. */
function firstOfPackedAudio(segment: Uint8Array): number | undefined {
  const at = new TextDecoder('latin1').decode(segment).indexOf(ID3_TIMESTAMP);
  return at < 0 ? undefined : new Cursor(segment, at + ID3_TIMESTAMP.length).uint64() / MPEG_TICKS_PER_SECOND;
}
