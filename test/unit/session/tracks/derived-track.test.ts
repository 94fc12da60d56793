import { computed, signal } from '@preact/signals-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Failure } from '@/lib/core/util/failure';
import { correctedTrack, deriveTrack } from '@/lib/session/tracks/derived-track';
import { MediaStore } from '@/lib/session/tracks/media-store';
import { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { correction, cuesOf, put, rewrite } from '@/test/unit/support/storage';

vi.mock('webextension-polyfill', () => ({ default: {} }));
vi.stubGlobal('navigator', { languages: ['de'] });

const mapCues = (change) => (content) => ({
  ...content,
  cues: content.cues.map((cue) => ({ ...cue, ...change(cue) })),
});
const TRANSLATION = {
  name: 'in de',
  language: 'de',
  translated: true,
  transform: mapCues(({ text }) => ({ text: text.toUpperCase() })),
};
const LATER = { name: 'later', transform: mapCues(({ start, end }) => ({ start: start + 10, end: end + 10 })) };

/** A session whose player has one track, and from another source the tracks that `derive` makes of it. */
async function sessionWith(derive) {
  const lifetime = new AbortController();
  onTestFinished(() => lifetime.abort());
  const mediaStore = new MediaStore(
    signal('media'),
    { isPrivate: async () => true, sourceOf: () => undefined },
    lifetime.signal,
  );
  const words = signal(['one', 'two']);
  const read = vi.fn(async () => ({ cues: cuesOf(...words.peek()), warnings: [] }));
  const listings = computed(() => {
    const track = {
      id: 'track',
      label: 'English',
      language: 'en',
      kind: 'captions',
      version: words.value.join(),
      read,
    };
    const saved = mediaStore.saved.value;
    return [{ tracks: [track] }, { tracks: saved ? derive(track, saved) : [] }];
  });
  const session = new TranscriptSession(listings, mediaStore, lifetime.signal);
  const shown = () => session.content.value?.cues.map(({ start, text }) => `${start} ${text}`);
  await expect.poll(shown, { timeout: 60_000 }).toEqual(['0 one', '2 two']);
  return {
    session,
    mediaStore,
    lifetime,
    words,
    read,
    shown,
    pick: (index) => session.chooseTrack(session.tracks.value[index].id),
  };
}

test('a translation and a re-timed copy are listed beside their source, which is read once for all', async () => {
  const { shown, pick, read } = await sessionWith((track) => [
    deriveTrack(track, TRANSLATION),
    deriveTrack(track, LATER),
    deriveTrack(deriveTrack(track, TRANSLATION), LATER),
  ]);
  pick(1);
  await expect.poll(shown).toEqual(['0 ONE', '2 TWO']);
  pick(2);
  await expect.poll(shown).toEqual(['10 one', '12 two']);
  pick(3);
  await expect.poll(shown).toEqual(['10 ONE', '12 TWO']);
  expect(read).toHaveBeenCalledOnce();
});

test('a derived track follows its source and the source’s corrections, and takes corrections of its own', async () => {
  const { session, mediaStore, words, shown, pick } = await sessionWith((track, saved) => [
    deriveTrack(correctedTrack(track, saved), TRANSLATION),
  ]);
  const correct = (id, cues, edit) =>
    mediaStore.change('media', [put('originals', { id, cues }), put('corrections', correction([edit], { id }))]);
  pick(1);
  words.value = ['one', 'two', 'three'];
  await expect.poll(shown).toEqual(['0 ONE', '2 TWO', '4 THREE']);
  await correct('track', cuesOf(...words.value), rewrite(0, { text: 'first' }));
  await expect.poll(shown).toEqual(['0 FIRST', '2 TWO', '4 THREE']);
  await correct(session.track.value.id, session.content.value.cues, rewrite(1, { text: 'Zwei' }));
  await expect.poll(shown).toEqual(['0 FIRST', '2 Zwei', '4 THREE']);
});

test('when a derived track cannot be made, its source shows again with the reason', async () => {
  const transform = () => Promise.reject(new Failure('rateLimited'));
  const { session, shown, pick } = await sessionWith((track) => [
    deriveTrack(track, { name: 'broken', label: 'German', transform }),
  ]);
  pick(1);
  await expect.poll(() => session.loadFailure.value).toMatchObject({ name: 'German', fault: { code: 'rateLimited' } });
  await expect.poll(shown).toEqual(['0 one', '2 two']);
});

test('a session reads nothing once its lifetime has ended', async () => {
  const { lifetime, words, read } = await sessionWith(() => []);
  words.value = ['changed'];
  expect(read).toHaveBeenCalledTimes(2);
  lifetime.abort();
  words.value = ['changed again'];
  expect(read).toHaveBeenCalledTimes(2);
});

test('a track derived from a corrected one that is still growing gets the newer cues too', async () => {
  const { mediaStore, words, shown, pick } = await sessionWith((track, saved) => [
    deriveTrack(correctedTrack({ ...track, partial: true }, saved), TRANSLATION),
  ]);
  pick(1);
  await mediaStore.change('media', [
    put('originals', { id: 'track', cues: cuesOf('one', 'two') }),
    put('corrections', correction([rewrite(0, { text: 'first' })])),
  ]);
  words.value = ['one', 'two', 'three'];
  await expect.poll(shown).toEqual(['0 FIRST', '2 TWO', '4 THREE']);
});
