import { describe, expect, test } from 'vitest';
import { fixture, read, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const srtOf = (text: string): string => `1\n00:00:01,000 --> 00:00:02,000\n${text}\n`;
const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

describe('Unicode', () => {
  const text = 'Grüße 日本語 🎬';
  const utf16 = (source: string): Buffer => Buffer.from(source, 'utf16le');

  test.each([
    ['utf-8', 'without a mark', Buffer.from(srtOf(text))],
    ['utf-8', 'with a mark', Buffer.from(`\ufeff${srtOf(text)}`)],
    ['utf-16le', 'without a mark', utf16(srtOf(text))],
    ['utf-16le', 'with a mark', utf16(`\ufeff${srtOf(text)}`)],
    ['utf-16be', 'without a mark', utf16(srtOf(text)).swap16()],
    ['utf-16be', 'with a mark', utf16(`\ufeff${srtOf(text)}`).swap16()],
  ])('%s %s needs no guess', (encoding, _mark, bytes) => {
    expect(read(bytes)).toMatchObject({ encoding, cues: [{ text }], warnings: [] });
  });

  test('UTF-8 that is cut off inside a character stays UTF-8', () => {
    const transcript = read(Buffer.from(srtOf('日本語の字幕')).subarray(0, -2));
    expect(transcript.cues[0]?.text).toBe('日本語の字\ufffd');
    expect(warningsOf(transcript)).toEqual(['guessedEncoding utf-8']);
  });

  test('padding at the end is no text', () => {
    expect(textsOf(`${srtOf('Done')}\x1a${'\0'.repeat(500)}`)).toEqual(['Done']);
  });
});

describe('legacy code pages', () => {
  test.each([
    ['de', 'windows-1252', 'Grüße'],
    ['en', 'windows-1252', 'It’s “only” 5 €'],
    ['fr', 'windows-1252', 'Déjà là, ma sœur ?'],
    ['pl', 'windows-1250', 'Proszę usiąść, zaczynamy wykład.'],
    ['cs', 'windows-1250', 'Dobrý večer, přátelé.'],
    ['tr', 'windows-1254', 'Günaydın, derse başlıyoruz.'],
    ['ru', 'windows-1251', 'Добрый вечер, начнём лекцию.'],
    ['ru', 'koi8-r', 'Добрый вечер, начнём лекцию.'],
    ['el', 'windows-1253', 'Καλησπέρα, αρχίζει το μάθημα.'],
    ['ja', 'shift_jis', 'こんにちは、講義を始めます。'],
    ['ko', 'euc-kr', '안녕하세요, 강의를 시작합니다.'],
    ['zh', 'gbk', '大家好，我们现在开始上课。'],
    ['zh', 'big5', '大家好，我們現在開始上課。'],
    ['he', 'windows-1255', 'ערב טוב, אנחנו מתחילים את השיעור.'],
    ['ar', 'windows-1256', 'مساء الخير، نبدأ المحاضرة الآن.'],
  ])('one line of %s in %s is guessed without a hint', (language, encoding, text) => {
    const transcript = read(fixture(`legacy/${language}.${encoding}.srt`));
    expect(transcript).toMatchObject({ encoding, cues: [{ text }] });
    expect(warningsOf(transcript)).toEqual([`guessedEncoding ${encoding}`]);
  });

  test('languages settle a doubtful case, the track’s before the user’s', () => {
    const bytes = latin1(srtOf('\xe8aj'));
    expect(textsOf(bytes)).toEqual(['èaj']);
    expect(textsOf(bytes, { userLanguages: ['cs-CZ'] })).toEqual(['čaj']);
    expect(textsOf(bytes, { language: 'it', userLanguages: ['cs-CZ'] })).toEqual(['èaj']);
  });

  test('a hint does not outweigh clear evidence', () => {
    expect(read(fixture('legacy/ru.windows-1251.srt'), { language: 'en' }).encoding).toBe('windows-1251');
    expect(read(fixture('legacy/de.windows-1252.srt'), { userLanguages: ['ru', 'zh'] }).encoding).toBe('windows-1252');
  });

  test('the only accent may come late in a long file', () => {
    expect(textsOf(latin1(`${srtOf('plain')}\n`.repeat(2000) + srtOf('café'))).at(-1)).toBe('café');
  });

  test('a chosen encoding takes the place of the guess', () => {
    const transcript = read(latin1(srtOf('\xe8aj')), { encoding: 'Latin2' });
    expect(transcript).toMatchObject({ encoding: 'iso-8859-2', cues: [{ text: 'čaj' }], warnings: [] });
  });

  test('an XML declaration names its code page', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><tt><body><p end="1s">\xe8aj</p></body></tt>';
    expect(read(latin1(xml))).toMatchObject({ cues: [{ text: 'čaj' }], warnings: [] });
  });
});
