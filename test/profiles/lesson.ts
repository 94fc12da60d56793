import { srcdoc, veronaHost, veronaPlayer } from '../doubles/verona';
import { TONES } from '../harness/generating';
import { track, video } from '../harness/markup';

export const ADDRESS = 'https://course.test/profile';
/** The page that the kept profiles were made on. It must stay as it is. */
export const LESSON_PAGE = `<!doctype html><meta charset="utf-8"><title>Profile</title>
  ${video('Lesson', track() + track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"'))}
  ${video('Recap', '', '/media/recap.webm')}${video('Tones', '', TONES)}${veronaHost([srcdoc(veronaPlayer())])}`;
