import { computed, type ReadonlySignal } from '@preact/signals-core';
import { changesCues } from '@/lib/core/editing/history';
import type { CueTrack } from '@/lib/core/tracks/cue-track';
import type { TrackSet } from '@/lib/protocol/features';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { isAllowedAt } from './allowed-origins';
import type { TrackReader } from './track-reader';
import type { TranscriptSession } from './transcript-session';

/** A player's track set as signals. Each part stays the same object until its content changes. */
export interface LiveTrackSet {
  parts: ReadonlySignal<TrackSet>;
  isComplete: ReadonlySignal<boolean>;
  signFile: ReadonlySignal<Blob | undefined>;
}

function cueTrackOf(reader: () => TrackReader, part: 'cues' | 'chapters' = 'cues'): ReadonlySignal<CueTrack | null> {
  const cues = computed(() => (reader().content.value?.untimed ? undefined : reader().content.value?.[part]));
  const language = computed(() => reader().track.value?.language || (reader().content.value?.language ?? ''));
  const isKnownToPage = computed(
    () => reader().content.value?.isKnownToPage && !reader().edits.value.some(changesCues),
  );
  return computed(() =>
    cues.value?.length ? { cues: cues.value, language: language.value, isKnownToPage: isKnownToPage.value } : null,
  );
}

export function trackSetOf(
  session: TranscriptSession,
  player: ReadonlySignal<PlayerView | undefined>,
  pageUrl: () => string,
): LiveTrackSet {
  const captions = cueTrackOf(() => session.speech.value);
  const second = cueTrackOf(() => session.second);
  const descriptions = cueTrackOf(() => session.descriptions);
  const chapterTrack = cueTrackOf(() => session.chapters);
  const chaptersInFile = cueTrackOf(() => session.main, 'chapters');
  const video = computed(() => session.mediaStore.saved.value?.videos[0]);
  const fromPage = (kind: 'described' | 'sign'): string | null =>
    player.value?.routes.find(({ versions }) => versions[kind])?.versions[kind] ?? null;
  const userSign = computed(() => {
    const { source, origins, addedAt } = video.value ?? {};
    if (source instanceof Blob) return { id: String(addedAt), type: source.type, size: source.size };
    return isAllowedAt(pageUrl(), origins) ? source : undefined;
  });
  const userDescribedUrl = computed(() => {
    const { describedAddress, describedOrigins } = session.choices.value;
    return isAllowedAt(pageUrl(), describedOrigins) ? describedAddress : undefined;
  });
  return {
    parts: computed(() => ({
      captions: captions.value,
      second: second.value,
      descriptions: descriptions.value,
      chapters: chapterTrack.value ?? chaptersInFile.value,
      describedUrl: userDescribedUrl.value || fromPage('described'),
      sign: userSign.value ?? fromPage('sign'),
      fault: session.speech.value.fault.value ?? null,
    })),
    isComplete: session.isSettled,
    signFile: computed(() => (video.value?.source instanceof Blob ? video.value.source : undefined)),
  };
}
