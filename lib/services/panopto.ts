import { escapedCue } from '@/lib/core/tracks/escaped-cue';
import type { RawCue } from '@/lib/core/tracks/track';
import { withParameters } from '@/lib/core/urls/url-parts';
import { Failure } from '@/lib/core/util/failure';
import { dig, listOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import type { Service } from './service';
import { trackOf } from './track-helpers';

/** Panopto identifies a language by a number, which is its index in this list. */
const LANGUAGES =
  'en-US en-GB es-MX es-ES de-DE fr-FR nl-NL th-TH zh-CN zh-TW ko-KR ja-JP ru-RU pt-PT pl-PL en-AU da-DK fi-FI hu-HU nb-NO sv-SE it-IT'.split(
    ' ',
  );
const LAST_CUE_SECONDS = 5;

function cuesOf(captions: readonly unknown[]): RawCue[] {
  return captions.flatMap((caption, index) => {
    const start = numberOf(dig(caption, 'Time'));
    if (start === undefined) return [];
    const duration = numberOf(dig(caption, 'CaptionDuration')) ?? numberOf(dig(caption, 'Duration'));
    const end = duration ? start + duration : (numberOf(dig(captions, index + 1, 'Time')) ?? start + LAST_CUE_SECONDS);
    return escapedCue(start, end, stringOf(dig(caption, 'Caption')));
  });
}

/** Panopto lists captions with no language as null, which becomes undefined here, or as -1. */
function languageNumbersOf(delivery: unknown): (number | undefined)[] {
  const current = listOf(dig(delivery, 'AvailableCaptions')).map((captions) => dig(captions, 'Language'));
  // Older servers have only this second list.
  const entries = current.length > 0 ? current : listOf(dig(delivery, 'AvailableLanguages'));
  return [...new Set(entries.map((entry) => numberOf(entry)))];
}

export const panopto: Service = {
  name: 'Panopto',
  embedPattern: /^[^/]+\/Panopto\/Pages\/(Embed|Viewer)\.aspx/i,
  linkToEmbed({ origin, searchParams }, { start }) {
    const id = searchParams.get('id');
    return id === null ? undefined : withParameters(`${origin}/Panopto/Pages/Viewer.aspx`, { id, start });
  },
  async listTracks(embed, { fetchJson }) {
    const deliveryId = embed.searchParams.get('id');
    if (!deliveryId) return [];
    const fetchDeliveryInfo = async (query: Record<string, string>): Promise<unknown> => {
      const url = withParameters(new URL('/Panopto/Pages/Viewer/DeliveryInfo.aspx', embed), {
        deliveryId,
        responseType: 'json',
        ...query,
      });
      const response = await fetchJson(url);
      if (dig(response, 'ErrorCode')) throw new Failure('serviceRefused');
      return response;
    };
    const delivery = dig(await fetchDeliveryInfo({}), 'Delivery');
    const numbers = languageNumbersOf(delivery);
    return numbers.flatMap((number) => {
      const hasLanguage = number !== undefined && number >= 0;
      // Users' corrections to a track with a null language are stored under the id of language 0.
      const id = `language ${number ?? (numbers.includes(0) ? 'none' : 0)}`;
      return trackOf(id, { language: hasLanguage ? LANGUAGES[number] : '' }, async () => ({
        cues: cuesOf(
          listOf(await fetchDeliveryInfo({ getCaptions: 'true', language: hasLanguage ? String(number) : '' })),
        ),
      }));
    });
  },
};
