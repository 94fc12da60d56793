/** Saves copies of a site's own transcripts. A copy appears in the library, and remains if the site drops the track. */

import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { Failure } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { preferences } from '@/lib/storage/preferences/live';
import type { MediaStore } from './media-store';
import type { TrackReader } from './track-reader';

/** Saves the track as the site serves it. Corrections are separate records, which apply to the copy as well. */
export async function saveTranscript({ track, source }: TrackReader, mediaStore: MediaStore): Promise<void> {
  if (!track.value || !source.value) throw new Failure('needsTranscript');
  const { id, label, language, kind, partial } = track.value;
  const { cues, untimed } = source.value;
  const generated = track.value.generated || source.value.generated;
  const record = { id, label, language, kind, cues, untimed, generated, partial, savedAt: Date.now() };
  await mediaStore.save(mediaStore.mediaKey.value, [{ store: 'transcripts', id, record }]);
}

/** Saves the transcript of everything that the user plays, if the `keepWatched` preference is on. */
export function saveWatchedTranscripts(
  speech: ReadonlySignal<TrackReader>,
  player: ReadonlySignal<PlayerView | undefined>,
  mediaStore: MediaStore,
  lifetime: AbortSignal,
): void {
  /** Each track is saved only once, so that a copy which the user deletes during playback does not come back. */
  const savedKeys = new Set<string>();
  const keyToSave = computed(() => {
    const { features, state, verona } = player.value ?? {};
    if (!preferences.value.keepWatched || !features?.usedAt || verona || state?.isLive) return undefined;
    const { track, source, key } = speech.value;
    const isWhole =
      source.value !== undefined && !track.value?.partial && !track.value?.attachmentId && !track.value?.isStored;
    const isSaved = mediaStore.saved.value?.transcripts.some(({ id }) => id === track.value?.id) ?? true;
    return isWhole && !isSaved ? key.value : undefined;
  });
  effectUntil(lifetime, () => {
    if (keyToSave.value === undefined || savedKeys.has(keyToSave.value)) return;
    savedKeys.add(keyToSave.value);
    // A failed save is shown through `mediaStore.fault`.
    untracked(() => saveTranscript(speech.value, mediaStore)).catch(swallow());
  });
}
