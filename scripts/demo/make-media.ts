// Makes everything in demo/media. Needs espeak-ng, and ffmpeg with libvpx, libopus and librsvg.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Cue, stringifySync } from 'subtitle';
import { HEIGHT, WIDTH } from './drawing';
import { encodeAudio, encodeVideo, type Shot } from './encode';
import { rasterise } from './ffmpeg';
import { type Chapter, type Line, lesson, type Role, recap, talk } from './narration';
import { cover, summary } from './slides';
import { Recording, type Span } from './speech';

const NARRATOR = 'en-gb-x-rp';
const VOICES: Record<Role, string> = { Host: 'en-gb-x-rp', Guest: 'en-us+f3' };

// Milliseconds of silence.
const LEAD_IN = 500;
const AFTER_SENTENCE = 750;
const AFTER_CHAPTER = 600;

function mediaPath(name: string): string {
  return fileURLToPath(new URL(`../../demo/media/${name}`, import.meta.url));
}

function writeTrack<T extends Span>(name: string, items: T[], textOf: (item: T) => string): void {
  const nodes = items.map((item): { type: 'cue'; data: Cue } => ({
    type: 'cue',
    data: { start: item.start, end: item.end, text: textOf(item) },
  }));
  writeFileSync(mediaPath(name), stringifySync(nodes, { format: name.endsWith('.srt') ? 'SRT' : 'WebVTT' }));
}

/** Speaks the chapters over their slides, and tells when each line and chapter falls. */
function makeVideo<L extends Line>(
  name: string,
  script: Chapter<L>[],
): { lines: (L & Span)[]; chapters: (Chapter<L> & Span)[] } {
  const speech = new Recording();
  const shots: Shot[] = [];
  const lines: (L & Span)[] = [];
  const chapters = script.map((chapter) => {
    const start = speech.length;
    if (start === 0) speech.pause(LEAD_IN);
    for (const line of chapter.lines) {
      // The picture changes in the pause, so that a seek to the cue already shows its slide.
      if (line.slide) shots.push({ svg: line.slide, start: speech.length - LEAD_IN });
      lines.push({ ...line, ...speech.say(line.en, NARRATOR) });
      speech.pause(AFTER_SENTENCE);
    }
    speech.pause(AFTER_CHAPTER);
    return { ...chapter, start, end: speech.length };
  });
  encodeVideo(speech, shots, mediaPath(name));
  return { lines, chapters };
}

function makeLesson(): void {
  const { lines, chapters } = makeVideo('lesson.webm', lesson);
  writeTrack('lesson.en.vtt', lines, (line) => line.en);
  writeTrack('lesson.de.vtt', lines, (line) => line.de);
  writeTrack('lesson.chapters.vtt', chapters, (chapter) => chapter.title);
  rasterise(cover, WIDTH * 2, HEIGHT * 2, mediaPath('lesson-poster.jpg'));
}

function makeRecap(): void {
  writeTrack('recap.en.vtt', makeVideo('recap.webm', recap).lines, (line) => line.en);
  rasterise(summary(0), WIDTH * 2, HEIGHT * 2, mediaPath('recap-poster.jpg'));
}

function makeTalk(): void {
  const speech = new Recording();
  speech.pause(LEAD_IN);
  const lines = talk.map((line) => {
    const span = speech.say(line.en, VOICES[line.role]);
    speech.pause(AFTER_SENTENCE);
    return { ...line, ...span };
  });
  encodeAudio(speech, mediaPath('talk.ogg'));
  writeTrack('talk.en.vtt', lines, (line) => `<v ${line.role}>${line.en}</v>`);
  writeTrack('talk.en.srt', lines, (line) => `${line.role}: ${line.en}`);
}

makeLesson();
makeRecap();
makeTalk();
