/** Turns finds into tracks, with each text once. */

import { dequal } from 'dequal';
import type { Lead } from '@/lib/core/leads/lead';
import type { TrackInfo } from '@/lib/core/tracks/track';
import { includesLine, sampleLineOf } from '@/lib/core/transcript/likeness/same-text';
import { fileName } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { groupBy } from '@/lib/core/util/group-by';
import { trackDigest } from '@/lib/core/util/hash';
import { primaryLanguage } from '@/lib/core/util/languages';
import { hasWordOf } from '@/lib/core/util/name-words';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { TrackOption } from '@/lib/session/tracks/track-option';
import type { Find } from './examiner';

export interface OwnedFind extends Find {
  isProven: boolean;
}

/** More unproven transcripts in one language than this are those of a whole playlist. */
const MAX_UNPROVEN = 2;
const namesDescriptions = hasWordOf('desc descriptions?');

const hasSpeech = ({ transcript }: Find): boolean => transcript.cues.length > 0;

function isSameText(a: Find, b: Find): boolean {
  const sample = sampleLineOf(a.transcript.cues);
  const isComparable = a.transcript.untimed === b.transcript.untimed && a.language === b.language;
  return (
    isComparable && (sample ? includesLine(b.transcript.cues, sample) : dequal(a.transcript.cues, b.transcript.cues))
  );
}

/** Where one transcript in a language is known to be the player's, the others that merely fit are not. */
function withoutDoubtful(finds: readonly OwnedFind[]): OwnedFind[] {
  const distinct = finds.filter((find, index) => !finds.slice(0, index).some((other) => isSameText(find, other)));
  const byLanguage = groupBy(distinct, ({ language, lead }) => `${primaryLanguage(language)} ${kindOf(lead)}`);
  return [...byLanguage.values()].flatMap((group) => {
    const proven = group.filter(({ isProven }) => isProven);
    if (proven.length > 0) return proven;
    return group.length <= MAX_UNPROVEN ? group : [];
  });
}

function kindOf({ url }: Lead): TrackInfo['kind'] {
  return namesDescriptions(fileName(url)) ? 'descriptions' : 'captions';
}

/**
 * The id is the same as that of a `<track>` with this URL, so corrections survive a site's change of player. A metadata
 * track keeps that id for itself.
 */
const idOf = ({ url, origin }: Lead): string =>
  `file:${trackDigest(stableUrl(url))}${origin === 'player' ? ' speech' : ''}`;

/** `known` are the tracks of other sources. One whose line is in the file is its twin, and lends it its name. */
function speechTracksOf(find: Find, known: readonly TrackOption[]): TrackOption[] {
  const { lead, transcript, bytes, hints } = find;
  const twin = known.find(
    ({ sample, origin }) => sample && origin !== 'drawn' && includesLine(transcript.cues, sample),
  );
  const track: TrackOption = {
    id: idOf(lead),
    label: twin?.label || lead.label,
    language: twin?.language || find.language,
    kind: kindOf(lead),
    origin: lead.origin,
    sample: twin?.sample,
    generated: transcript.generated,
    isUntimed: transcript.untimed,
    version: `${lead.url} ${bytes.length} ${hints.media?.duration === undefined}`,
    read: async ({ encoding }) => ({
      ...(encoding ? await parseBytes(bytes, { ...hints, encoding }) : transcript),
      isKnownToPage: !find.resource.isHidden,
    }),
  };
  const others = (transcript.otherLanguages ?? []).map((language) => ({
    ...track,
    id: `${track.id} ${language}`,
    label: '',
    language,
    sample: undefined,
    read: () => parseBytes(bytes, { ...hints, language }),
  }));
  return others.length > 0 ? [{ ...track, id: `${track.id} ${track.language}` }, ...others] : [track];
}

function chapterTrackOf({ lead, transcript: { chapters = [] }, bytes }: Find): TrackOption {
  return {
    id: `${idOf(lead)} chapters`,
    label: '',
    language: '',
    kind: 'chapters',
    origin: lead.origin,
    version: `${lead.url} ${bytes.length} ${chapters.at(-1)?.start}`,
    read: async () => ({ cues: chapters, warnings: [] }),
  };
}

export function tracksOfFinds(finds: readonly OwnedFind[], known: readonly TrackOption[]): TrackOption[] {
  const provenFirst = finds.toSorted((a, b) => Number(b.isProven) - Number(a.isProven));
  const [chapters, ...otherChapters] = provenFirst.filter(({ transcript }) => transcript.chapters?.length);
  const hasChapters = chapters && (chapters.isProven || otherChapters.length < MAX_UNPROVEN);
  return [
    ...withoutDoubtful(provenFirst.filter(hasSpeech)).flatMap((find) => speechTracksOf(find, known)),
    ...(hasChapters ? [chapterTrackOf(chapters)] : []),
  ];
}
