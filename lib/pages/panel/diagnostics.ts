/** The diagnostics report for a bug tracker. It has only codes, counts and origins: no token and no page text. */
import browser from 'webextension-polyfill';
import type { TrackInfo } from '@/lib/core/tracks/track';
import type { Fault } from '@/lib/core/util/failure';
import { primaryLanguage } from '@/lib/core/util/languages';
import { urlOf } from '@/lib/core/util/untrusted';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import type { Route } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackListing } from '@/lib/session/tracks/sources/listing';
import type { TrackFinder } from '@/lib/session/tracks/sources/track-finder';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';

/** A fault's detail may quote the page, so it is included only if it is a short number, such as an HTTP status. */
function codeOf({ code, detail }: Fault): string {
  return /^\d{1,3}$/.test(detail) ? `${code} ${detail}` : code;
}

/** Which of Sidecue's scripts has reached the frame, if any. */
function accessTo({ info, entered, hasBridge }: FrameReport): string {
  if (hasBridge) return 'bridge';
  if (entered) return 'scout';
  return info.settled ? 'closed' : 'no answer yet';
}

function describeFrame(frame: FrameReport): string {
  const { frameId, parentId, info } = frame;
  const url = urlOf(info.position.url);
  const origin = url?.host ? url.origin : (url?.protocol ?? 'no address');
  const parent = parentId < 0 ? '' : ` in ${parentId}`;
  const verona = info.verona ? `, Verona ${info.verona}` : '';
  return `  ${frameId}${parent}: ${origin}, ${accessTo(frame)}${verona}`;
}

function describeRoute({ embed, frameId, status, capabilities, state, attempts }: Route): string[] {
  const flags = (['paused', 'buffering', 'ad', 'isLive'] as const).filter((flag) => state[flag]);
  return [
    `    ${embed ? 'messages from' : 'inside'} frame ${frameId}: ${[status, ...flags].join(', ')}`,
    `      can: ${capabilities.join(', ') || 'nothing'}`,
    ...Object.entries(attempts).map(([attempt, outcome]) => `      ${attempt}: ${outcome}`),
    ...(state.fault ? [`      fault: ${codeOf(state.fault)}`] : []),
  ];
}

function describeTrack({ kind, language, partial, generated }: TrackInfo): string {
  const tag = primaryLanguage(language);
  return [kind, /^[a-z]{2,3}$/.test(tag) && tag, partial && 'partial', generated && 'generated']
    .filter(Boolean)
    .join(' ');
}

function describeListing({ source, tracks, fault, looking }: TrackListing): string {
  if (fault) return `  ${source}: failed, ${codeOf(fault)}`;
  if (looking) return `  ${source}: looking`;
  const found = tracks
    .filter(({ derivedFrom }) => !derivedFrom)
    .map(describeTrack)
    .join(', ');
  return `  ${source}: ${found || 'none'}`;
}

export function diagnosticsOf(
  tab: TabSession | undefined,
  chosen: PlayerView | undefined,
  finder: TrackFinder,
  transcript: TranscriptSession,
): string {
  const { content, fault } = transcript.main;
  const players = (tab?.players.value ?? []).flatMap(({ id, service, library, kind, routes }) => [
    `  ${[service, library, kind].filter(Boolean).join(', ')}${id === chosen?.id ? ' (chosen)' : ''}`,
    ...routes.flatMap(describeRoute),
  ]);
  const outcome = fault.value ? `failed, ${codeOf(fault.value)}` : `${content.value?.cues.length ?? 0} cues`;
  return [
    `Sidecue ${browser.runtime.getManifest().version}`,
    navigator.userAgent,
    `Access: ${tab?.access.value}${tab?.hasAccessEverywhere.value ? '' : ', some sites only'}`,
    'Frames:',
    ...(tab?.frames.value.map(describeFrame) ?? []),
    'Players:',
    ...players,
    'Tracks of the chosen player:',
    ...finder.listings.value.map(describeListing),
    `Transcript: ${outcome}`,
  ].join('\n');
}
