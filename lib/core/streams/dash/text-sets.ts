import type { XmlElement } from '@rgrove/parse-xml';
import type { Attributes } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { labelOf } from '@/lib/core/util/untrusted';
import { MAX_TRACKS } from '../resource';
import type { StreamTrack } from '../stream';
import { childrenNamed, inheritedAttributes } from './elements';
import type { Period } from './periods';

/** The part of a subtitle track that lies in one period. */
export interface TextSet {
  track: Omit<StreamTrack, 'read'>;
  period: Period;
  set: XmlElement;
  representation: XmlElement;
}

const HARD_OF_HEARING = { scheme: 'urn:tva:metadata:cs:AudioPurposeCS:2007', value: '2' };

/** Ids in the manifest may change between periods, so a track is identified by its language, kind and label. */
export function textSetsOf(period: Period): TextSet[] {
  const sets: TextSet[] = [];
  const countByName = new Map<string, number>();
  for (const set of childrenNamed(period.element, 'AdaptationSet')) {
    const shared = inheritedAttributes([set]);
    const representation = childrenNamed(set, 'Representation').find((candidate) =>
      isText(inheritedAttributes([candidate]), shared),
    );
    if (!representation) continue;
    const track = describeTrack(set, representation);
    const name = [track.language, track.kind, track.label].join(':');
    const count = (countByName.get(name) ?? 0) + 1;
    countByName.set(name, count);
    sets.push({ track: { id: `${name}:${count}`, ...track }, period, set, representation });
    if (sets.length > MAX_TRACKS) throw new Failure('tooManySegments');
  }
  return sets;
}

/** The image profiles of TTML, such as `stpp.ttml.im1i`, have no text to read. */
function isText(own: Attributes, shared: Attributes): boolean {
  const { mimeType = shared.mimeType ?? '', codecs = shared.codecs ?? '' } = own;
  if (/^stpp\.ttml\.im\di$/i.test(codecs)) return false;
  return shared.contentType === 'text' || /^(text\/|application\/ttml)/.test(mimeType) || /^(wvtt|stpp)/.test(codecs);
}

function describeTrack(set: XmlElement, representation: XmlElement): Omit<StreamTrack, 'id' | 'read'> {
  const { lang, label } = inheritedAttributes([set, representation]);
  const roles = childrenNamed(set, 'Role').map(({ attributes }) => attributes.value);
  const isForHardOfHearing = childrenNamed(set, 'Accessibility').some(
    ({ attributes: { schemeIdUri, value } }) =>
      value === 'caption' || (schemeIdUri === HARD_OF_HEARING.scheme && value === HARD_OF_HEARING.value),
  );
  return {
    label: labelOf(childrenNamed(set, 'Label')[0]?.text ?? label),
    language: lang === 'und' ? '' : labelOf(lang),
    kind: isForHardOfHearing || roles.includes('caption') ? 'captions' : 'subtitles',
    isDefault: roles.includes('main'),
    // Some packagers write this role with an underscore.
    isForced: roles.includes('forced-subtitle') || roles.includes('forced_subtitle'),
  };
}
