/** Copies of a site's own transcripts, which put them in the library and outlast the site. */

import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { Failure } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { preferences } from '@/lib/storage/preferences/live';
import type { MediaStore } from './media-store';
import type { TrackReader } from './track-reader';

/** It is kept as the site has it. Corrections are records of their own, and apply to it as they do now. */
export async function saveTranscript({ track, source }: TrackReader, mediaStore: MediaStore): Promise<void> {
  if (!track.value || !source.value) throw new Failure('needsTranscript');
  const { id, label, language, kind, partial } = track.value;
  const { cues, untimed } = source.value;
  const generated = track.value.generated || source.value.generated;
  const record = { id, label, language, kind, cues, untimed, generated, partial, savedAt: Date.now() };
  await mediaStore.save(mediaStore.mediaKey.value, [{ store: 'transcripts', id, record }]);
}

/** For a user who wants the transcript of all that they play. */
export function saveWatchedTranscripts(
  speech: ReadonlySignal<TrackReader>,
  player: ReadonlySignal<PlayerView | undefined>,
  mediaStore: MediaStore,
  lifetime: AbortSignal,
): void {
  /** One that the user deletes while it plays must not come straight back. */
  const taken = new Set<string>();
  const due = computed(() => {
    const { features, state, verona } = player.value ?? {};
    if (!preferences.value.keepWatched || !features?.usedAt || verona || state?.isLive) return undefined;
    const { track, source, key } = speech.value;
    const isWhole =
      source.value !== undefined && !track.value?.partial && !track.value?.attachmentId && !track.value?.isStored;
    const isKept = mediaStore.saved.value?.transcripts.some(({ id }) => id === track.value?.id) ?? true;
    return isWhole && !isKept ? key.value : undefined;
  });
  effectUntil(lifetime, () => {
    if (due.value === undefined || taken.has(due.value)) return;
    taken.add(due.value);
    // The shelf shows a failure.
    untracked(() => saveTranscript(speech.value, mediaStore)).catch(swallow());
  });
}
