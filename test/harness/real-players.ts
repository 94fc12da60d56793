/** Pages with real player packages that Sidecue has no code for. Each is set up as its own documentation shows. */

import { readFileSync } from 'node:fs';
import sirv from 'sirv';
import { LESSON } from './markup';
import { json, reply } from './server';
import { BROWSER, SITE } from './world';

export const TITLE = 'Why the sea has tides';

const timeOf = (stamp) => stamp.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);

/** The cues of one of the demo's caption files, as `{start, end, text}`. */
export function demoCues(name) {
  const text = readFileSync(`demo/media/${name}.vtt`, 'utf8');
  return [...text.matchAll(/([\d:.]+) --> ([\d:.]+).*\n(.+)/g)].map(([, start, end, line]) => ({
    start: timeOf(start),
    end: timeOf(end),
    text: line.replace(/<[^>]+>/g, ''),
  }));
}

export const CUES = demoCues('lesson.en');
export const CHAPTERS = demoCues('lesson.chapters');
const srtTime = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23).replace('.', ',');
export const srt = (cues) =>
  cues
    .map(({ start, end, text }, index) => `${index + 1}\n${srtTime(start)} --> ${srtTime(end)}\n${text}\n`)
    .join('\n');

const MODULE = { type: 'text/javascript', headers: { 'Access-Control-Allow-Origin': '*' } };
const PACKAGES = sirv('node_modules', {
  dev: true,
  setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*'),
});

/** Serves what the pages below fetch, and the packages that Vidstack loads from a public mirror. */
export function serveRealPlayers(server) {
  server.route(`${SITE}/files/8c1f.srt`, reply(srt(CUES), { type: 'text/plain' }));
  server.route(/^https:\/\/cdn\.jsdelivr\.net\/npm\//, (request, response, url) => {
    if (url.pathname.includes('media-icons')) return reply('', MODULE)(request, response);
    if (url.pathname.endsWith('/+esm'))
      return reply(`export * from '${url.href.slice(0, -5)}';`, MODULE)(request, response);
    request.url = url.pathname.replace(/^\/npm|@[^/]*/g, '');
    return PACKAGES(request, response);
  });
  server.route(`${SITE}/paella/config.json`, json(PAELLA_CONFIG));
  server.route(`${SITE}/paella/repository/tides/data.json`, json(PAELLA_MANIFEST));
  server.route(`${SITE}/podlove/episode.json`, json(PODLOVE_EPISODE));
  server.route(`${SITE}/podlove/config.json`, json({ version: 5, base: '/npm/@podlove/web-player/' }));
  server.route(`${SITE}/podlove/spoken.json`, json(CUES.map(podloveLine)));
}

const paellaStream = (content, src, role) => ({
  content,
  role,
  sources: { mp4: [{ src: SITE + src, mimetype: 'video/webm', res: { w: 640, h: 360 } }] },
});

const PAELLA_MANIFEST = {
  metadata: { title: TITLE, duration: 68, preview: `${SITE}/media/lesson-poster.jpg` },
  streams: [paellaStream('presentation', `${LESSON}?slides`), paellaStream('presenter', LESSON, 'mainAudio')],
  captions: [{ lang: 'en', text: 'English', format: 'vtt', url: `${SITE}/media/lesson.en.vtt` }],
};

const PAELLA_CONFIG = {
  fallbackId: 'tides',
  repositoryUrl: '/paella/repository',
  manifestFileName: 'data.json',
  defaultLayout: 'both',
  defaultAudioStream: 'presenter',
  plugins: {
    'es.upv.paella.dualVideoDynamic': {
      enabled: true,
      validContent: [{ id: 'both', content: ['presenter', 'presentation'], icon: '', title: 'Both' }],
    },
    'es.upv.paella.mp4VideoFormat': { enabled: true, order: 1 },
    'es.upv.paella.videoCanvas': { enabled: true, order: 1 },
    'es.upv.paella.playPauseButton': { enabled: true, side: 'left' },
    'es.upv.paella.vttManifestCaptionsPlugin': { enabled: true },
  },
};

const clock = (seconds) => srtTime(seconds).replace(',', '.');
const podloveLine = ({ start, end, text }) => ({
  start: clock(start),
  start_ms: Math.round(start * 1000),
  end: clock(end),
  end_ms: Math.round(end * 1000),
  speaker: '1',
  voice: 'Narrator',
  text,
});

const PODLOVE_EPISODE = {
  version: 5,
  show: { title: 'Shore school' },
  title: TITLE,
  duration: '00:01:08.427',
  audio: [{ url: SITE + LESSON, size: '728251', title: 'WebM audio', mimeType: 'audio/webm' }],
  chapters: CHAPTERS.map(({ start, text }) => ({ start: clock(start), title: text })),
  contributors: [{ id: '1', name: 'Narrator' }],
  transcripts: `${SITE}/podlove/spoken.json`,
};

const style = (path) => `<link rel="stylesheet" href="/npm/${path}">`;
const script = (path, type = '') => `<script src="/npm/${path}" ${type && `type="${type}"`}></script>`;
const CHAPTER_TRACK = '<track kind="chapters" src="/media/lesson.chapters.vtt" srclang="en" default>';

export function vidstack(attributes, tracks) {
  return `${style('vidstack/player/styles/default/theme.css')}${style('vidstack/player/styles/default/layouts/video.css')}
    ${script('vidstack/cdn/with-layouts/vidstack.js', 'module')}
    <media-player title="${TITLE}" style="width: 480px" ${attributes}>
      <media-provider>${tracks}</media-provider><media-video-layout></media-video-layout>
    </media-player>`;
}

/**
 * `isDormant` players have no source until they are started. Where `hasChapters` is absent, the player has no such
 * feature.
 */
export const REAL_PLAYERS = {
  Vidstack: {
    drawsCaptions: true,
    isDormant: true,
    hasChapters: true,
    markup: vidstack(
      `src="${LESSON}" load="play"`,
      `<track src="/files/8c1f.srt" data-type="srt" kind="subtitles" label="English" srclang="en" default>${CHAPTER_TRACK}`,
    ),
  },
  Shaka: {
    drawsCaptions: true,
    hasChapters: true,
    markup: `${style('shaka-player/dist/controls.css')}${script('shaka-player/dist/shaka-player.ui.js')}
      <h1>${TITLE}</h1><div id="box" style="width: 480px"><video id="film" width="480"></video></div><script type="module">
      const player = new shaka.Player();
      new shaka.ui.Overlay(player, box, film);
      await player.attach(film);
      await player.load('${LESSON}');
      player.selectTextTrack(await player.addTextTrackAsync('/files/8c1f.srt', 'en', 'subtitles', 'text/srt'));
      await player.addChaptersTrack('/media/lesson.chapters.vtt', 'en');</script>`,
  },
  ArtPlayer: {
    drawsCaptions: true,
    markup: `${script('artplayer/dist/artplayer.js')}<h1>${TITLE}</h1><div id="box" style="width: 480px; height: 270px"></div>
      <script>new Artplayer({ container: '#box', url: '${LESSON}', subtitle: { url: '/files/8c1f.srt', type: 'srt' } })</script>`,
  },
  Paella: {
    drawsCaptions: true,
    elementCount: 2,
    isDormant: true,
    markup: `<div id="player-container" style="position: relative; width: 600px; height: 338px"></div>
      <script>window.exports = {}; window.module = { exports }</script>${script('paella-core/dist/paella-core.js')}<script type="module">
      const { Paella, bindEvent, Events } = module.exports;
      const player = new Paella('player-container', { configUrl: '/paella/config.json', configResourcesUrl: '/paella/' });
      await player.loadManifest();
      bindEvent(player, Events.CAPTIONS_CHANGED, () => player.captionsCanvas.enableCaptions({ index: 0 }));</script>`,
  },
  Kaltura: {
    drawsCaptions: true,
    isDormant: true,
    markup: `${script('@playkit-js/kaltura-player-js/dist/kaltura-ovp-player.js')}
      <h1>${TITLE}</h1><div id="box" style="width: 480px; height: 270px"></div><script>
      KalturaPlayer.setup({ targetId: 'box', provider: { partnerId: 1 }, playback: { textLanguage: 'en', captionsDisplay: true } }).setMedia({ sources: {
        progressive: [{ url: location.origin + '${LESSON}', mimetype: 'video/webm' }], metadata: { name: '${TITLE}' },
        captions: [{ url: location.origin + '/files/8c1f.srt', type: 'srt', language: 'en', label: 'English', default: true }],
      } })</script>`,
  },
  Podlove: {
    // Firefox gives a frame that a script has written its host's URL.
    frame: BROWSER === 'firefox' ? SITE : 'about:',
    isDormant: true,
    hasChapters: true,
    isAudio: true,
    markup: `${script('@podlove/web-player/embed.js')}<div id="box"></div>
      <script>podlovePlayer('#box', '/podlove/episode.json', '/podlove/config.json')</script>`,
  },
  howler: {
    isAudio: true,
    markup: `${script('howler/dist/howler.min.js')}<p><a href="/files/8c1f.srt">Transcript</a></p><script>
      navigator.mediaSession.metadata = new MediaMetadata({ title: '${TITLE}' });
      new Howl({ src: ['${LESSON}'], html5: true }).play()</script>`,
  },
  'media-chrome': {
    hasChapters: true,
    markup: `${script('media-chrome/dist/iife/index.js')}<h1>${TITLE}</h1><media-controller defaultsubtitles>
      <video slot="media" width="480" src="${LESSON}"><track kind="captions" src="/media/lesson.en.vtt" srclang="en" label="English">${CHAPTER_TRACK}</video>
      <media-control-bar><media-play-button></media-play-button><media-time-range></media-time-range><media-captions-button></media-captions-button></media-control-bar>
      </media-controller>`,
  },
};
