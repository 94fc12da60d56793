import { reply } from './server';

export const LESSON = '/media/lesson.webm';
export const TALK = '/media/talk.ogg';
export const FIRST_CUE = 'Welcome to this short lesson on the tides.';
export const THIRD_CUE = { start: 8.861, text: 'The main cause is the gravity of the Moon.' };

export const track = (src = '/media/lesson.en.vtt', attributes = 'srclang="en" label="English"') =>
  `<track src="${src}" ${attributes}>`;

export const video = (title = 'Lesson', inside = track(), src = LESSON) =>
  `<video controls width="320" height="180" preload="metadata" title="${title}" src="${src}">${inside}</video>`;

export const iframe = (src, attributes = '') =>
  `<iframe src="${src}" width="400" height="260" allow="autoplay" ${attributes}></iframe>`;

export const quoted = (html) => html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

export const stamp = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23);

/** From `[start, end, text]` rows. */
export const vtt = (cues) =>
  `WEBVTT\n\n${cues.map(([start, end, text]) => `${stamp(start)} --> ${stamp(end)}\n${text}\n`).join('\n')}`;

export const captions = (cues, options = {}) => reply(vtt(cues), { type: 'text/vtt', ...options });

export const numberedCues = (count, length = 1) =>
  Array.from({ length: count }, (_, index) => [index * length, (index + 1) * length, `Line ${index}.`]);
