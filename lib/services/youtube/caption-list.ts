import { dig, fieldsOf, labelOf, listOf, stringOf, urlOf } from '@/lib/core/util/untrusted';

export interface CaptionTrack {
  /** YouTube's `vssId`, such as `.en`, or `a.en` for automatic captions. */
  id: string;
  label: string;
  language: string;
  generated: boolean;
  translatable: boolean;
  url: URL;
}

export function richText(rich: unknown): string {
  return labelOf(dig(rich, 'simpleText') ?? dig(rich, 'runs', 0, 'text'));
}

/** Reads tracks as a player response lists them, or as the player's own track objects do. */
export function parseTracks(entries: unknown, base: string): CaptionTrack[] {
  return listOf(entries).flatMap((entry) => {
    const { baseUrl, url, languageCode, vssId, kind, name, displayName, isTranslatable } = fieldsOf(entry);
    const href = urlOf(baseUrl ?? url, base);
    const language = labelOf(languageCode);
    const generated = kind === 'asr';
    const id = stringOf(vssId) || `${generated ? 'a' : ''}.${language}`;
    return href
      ? {
          id,
          label: richText(name) || labelOf(displayName),
          language,
          generated,
          translatable: isTranslatable === true,
          url: href,
        }
      : [];
  });
}

export function tracksOfResponse(response: unknown, base: string): CaptionTrack[] {
  return parseTracks(dig(response, 'captions', 'playerCaptionsTracklistRenderer', 'captionTracks'), base);
}

/** Whether a player response is the full one for this video. An embed that has not started holds none. */
export function isResponseFor(response: unknown, videoId: string): boolean {
  return dig(response, 'videoDetails', 'videoId') === videoId;
}
