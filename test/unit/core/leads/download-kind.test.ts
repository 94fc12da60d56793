import { expect, test } from 'vitest';
import { judgeDownload, languageOfUrl } from '@/lib/core/leads/download-kind';

const PAGE = 'https://course.test';

function accessTo(url, fields = {}) {
  const judged = judgeDownload({ name: new URL(url, PAGE).href, ...fields }, PAGE);
  return judged ? (judged.isCacheOnly ? 'cache only' : 'request') : 'never';
}

// These have the shapes that the services' public clients use.
test.each([
  ['Zoom', '/rec/play/vtt?type=transcript&fid=x1&action=play'],
  ['Stream', '/_api/v2.1/drives/b1/items/01A?select=media%2Ftranscripts&%24expand=media%2Ftranscripts'],
  ['Google Drive', 'https://drive.test/u/0/timedtext?id=1&type=track&lang=en&fmt=json3'],
  ['Udemy', 'https://vtt-c.cdn.test/77/en_US/2024-a1.vtt?Expires=1&Signature=x'],
  ['Open edX', '/courses/course-v1:a+b+c/xblock/block-v1:a+b+c+type@video+block@9/handler/transcript/translation/en'],
  ['Echo360', '/api/ui/echoplayer/lessons/G_1/medias/2/transcript'],
  ['Canvas Studio', '/api/media_management/caption_files/0a1b-22?1700000000000'],
  ['TED', 'https://hls.cdn.test/project_masters/7/subtitles/en/full.vtt?intro_master_id=2'],
  ['Bilibili', 'https://aisubtitle.cdn.test/bfs/ai_subtitle/prod/99ab?auth_key=1-2'],
  ['a file with a verb in its title', '/files/how-to-save-and-delete.srt'],
  ['a blog', '/wp-content/uploads/post/talk.vtt'],
  ['a language by name', '/api/captions/4/english'],
  ['a static file', '/lesson/content.json?v=3'],
])('the captions of %s may be requested again', (_, url) => {
  expect(accessTo(url)).toBe('request');
});

test.each([
  '/api/items/12',
  '/api/me.json',
  '/cart/add.json',
  '/data.json?item=12',
  '/api/captions/12/delete',
  '/api/transcript/generate?video=1',
  '/api/saveCaptionSettings',
  '/captions.php?action=remove&id=1',
  '/subtitles.vtt?delete=1',
  '/log/captions-on',
  '/t?event=captions_enabled',
  '/logout',
  '/api/captions/4/pin',
  '/api/transcript/email?id=3',
  '/deletecaption.php?id=5',
  '/view.php?deletetranscript=5',
  '/view.php?act=delete&transcript=5',
  '/captions.php?id=5&sesskey=x',
  '/captions/delete/en.vtt',
])('%s may be an action, so only the cache is asked', (url) => {
  expect([accessTo(url), accessTo(`https://other.test${url}`)]).toEqual(['cache only', 'never']);
});

test.each([
  ['/v/segment-1.m4s', {}],
  ['/subtitles/en.m3u8', {}],
  ['/thumb-sprites.vtt', {}],
  ['/ads/spot.vtt', {}],
  ['/api/captions', { responseStatus: 201 }],
  ['/a.vtt', { responseStatus: 404 }],
  ['/x/8c1f', { contentType: 'image/png' }],
  ['/api/captions/4', { decodedBodySize: 11 }],
  ['/huge.json', { decodedBodySize: 1e8 }],
])('%s %o is not looked at', (url, fields) => {
  expect(accessTo(url, fields)).toBe('never');
});

test('a caption type is enough where the URL says nothing', () => {
  expect(accessTo('/x/8c1f', { contentType: 'text/vtt' })).toBe('request');
});

test.each([
  ['/talk.de.vtt', 'de'],
  ['/talk_pt-BR.srt', 'pt-BR'],
  ['/77/en_US/a1.vtt', 'en-US'],
  ['/transcript/translation/fr', 'fr'],
  ['/t?lang=ja', 'ja'],
  ['/talk.ger.srt', 'de'],
  ['/the-sea.vtt', ''],
  ['/cc/talk.vtt', ''],
])('the language of %s is “%s”', (path, language) => {
  expect(languageOfUrl(PAGE + path)).toBe(language);
});
