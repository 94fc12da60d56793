/** What the name of a file, a JSON key or an element's class suggests about the text that it holds. */

import { hasWordOf } from '@/lib/core/util/name-words';

export const namesCaptions = hasWordOf(`
  .*caption.* .*subtitl.* .*transcri.* .*lyric.* timedtext texttracks? cues? subs? cc vtt webvtt srt ttml dfxp sjson
  utterances? untertitel subtitulos? legendas? sottotitoli`);

export const namesChapters = hasWordOf('.*chapter.* bookmarks? toc kapitel chapitres?');

/** Text that has times, or is drawn over a picture, and yet is not what is said. */
export const namesOtherText = hasWordOf(`
  comments? replies reviews? reactions? .*chats? danmaku danmu bullets? barrage notifications? toasts? snackbar
  ads? adverts? advertis.* banners? promos? promotions? sponsor.* vast vmap preroll midroll cta
  tickers? marquee headlines? news scores? analytics telemetry metrics heatmap
  tours? onboarding thumbs? thumbnails? storyboards? sprites? annotations? hotspots? quiz.* questions? polls? schedules? calendars? epg`);
