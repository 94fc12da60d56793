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

/** Parses either the track list of a player response or the player's own track objects. */
export function parseTracks(entries: unknown, base: string): CaptionTrack[] {
  return listOf(entries).flatMap((entry) => {
    const { baseUrl, url, languageCode, vssId, kind, name, displayName, isTranslatable } = fieldsOf(entry);
    const trackUrl = urlOf(baseUrl ?? url, base);
    if (!trackUrl) return [];
    const language = labelOf(languageCode);
    const generated = kind === 'asr';
    const id = stringOf(vssId) || `${generated ? 'a' : ''}.${language}`;
    const label = richText(name) || labelOf(displayName);
    return { id, label, language, generated, translatable: isTranslatable === true, url: trackUrl };
  });
}

export function tracksOfResponse(response: unknown, base: string): CaptionTrack[] {
  return parseTracks(dig(response, 'captions', 'playerCaptionsTracklistRenderer', 'captionTracks'), base);
}

/** Whether a player response is the full response for this video. An embed has none until it starts. */
export function isResponseFor(response: unknown, videoId: string): boolean {
  return dig(response, 'videoDetails', 'videoId') === videoId;
}
