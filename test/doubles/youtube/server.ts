import { text } from 'node:stream/consumers';
import { json, reply } from '../../harness/server';

const HOSTS = String.raw`^https://www\.youtube(-nocookie)?\.com`;
const API_KEY = 'stand-in-key';

export const VIDEO = 'aaaaaaaaaa1';
export const SECOND_VIDEO = 'bbbbbbbbbb2';
export const UNCAPTIONED = 'cccccccccc3';
export const FORBIDDEN = 'dddddddddd4';

const TITLES = {
  [VIDEO]: 'First film',
  [SECOND_VIDEO]: 'Second film',
  [UNCAPTIONED]: 'Silent film',
  [FORBIDDEN]: 'Closed film',
};
const ORDINALS = ['one', 'two', 'three', 'four'];

function playerResponse(videoId, { needsToken }) {
  const track = (languageCode, name, kind) => ({
    baseUrl: `/api/timedtext?v=${videoId}&lang=${languageCode}${kind ? '&kind=asr' : ''}${needsToken ? '&exp=xpe' : ''}&signature=SECRET&xosf=1`,
    languageCode,
    vssId: `${kind ? 'a' : ''}.${languageCode}`,
    name: needsToken ? { simpleText: name } : { runs: [{ text: name }] },
    kind,
    isTranslatable: true,
  });
  const playerCaptionsTracklistRenderer = {
    captionTracks: [track('en', 'English (auto-generated)', 'asr'), track('de', 'German'), track('en', 'English')],
    audioTracks: [{ captionTrackIndices: [2, 1, 0], defaultCaptionTrackIndex: 2, hasDefaultTrack: true }],
    defaultAudioTrackIndex: 0,
    translationLanguages: ['en', 'fr', 'ja'].map((languageCode) => ({
      languageCode,
      languageName: { simpleText: languageCode },
    })),
  };
  return {
    videoDetails: {
      videoId,
      title: TITLES[videoId],
      shortDescription: 'Parts:\n0:00 Opening\n0:20 - Middle\n0:45 Close',
    },
    captions: videoId === UNCAPTIONED ? undefined : { playerCaptionsTracklistRenderer },
  };
}

function events(query) {
  const film = query.get('v') === SECOND_VIDEO ? 'Sequel' : 'Written';
  const language = query.get('tlang') ?? query.get('lang');
  if (query.get('kind') !== 'asr') {
    const prefix = language === 'en' ? film : `[${language}]`;
    return ORDINALS.map((word, index) => ({
      tStartMs: index * 3000,
      dDurationMs: 3000,
      segs: [{ utf8: `${prefix} line ${word}.` }],
    }));
  }
  const lines = ORDINALS.flatMap((word, index) => [
    {
      tStartMs: index * 3000,
      dDurationMs: 6000,
      wWinId: 1,
      segs: [{ utf8: 'heard' }, { utf8: ` ${word}`, tOffsetMs: 400 }],
    },
    { tStartMs: index * 3000 + 2990, wWinId: 1, aAppend: 1, segs: [{ utf8: '\n' }] },
  ]);
  return [{ tStartMs: 0, dDurationMs: 70000, id: 1, wpWinPosId: 1, wsWinStyleId: 1 }, ...lines];
}

/** A stand-in for YouTube. The settings that it returns can be changed while a test runs. */
export function serveYouTube(server, changes = {}) {
  const settings = {
    /** The player adds the token to its own track objects. */
    patchesTracks: true,
    /** The Android client is served. */
    otherClient: true,
    /** Every caption request gets an empty 200. */
    withholds: false,
    /** The frame holds no player element, so only messages reach it. */
    opaque: false,
    limitsTranslations: false,
    /** An ad plays before the video. */
    preRoll: false,
    ...changes,
  };

  server.route(new RegExp(`${HOSTS}/(embed/.*|shorts/.*|watch)$`), (request, response, { pathname, searchParams }) => {
    const [, kind, idInPath] = pathname.split('/');
    const playlist = searchParams.has('list') ? [VIDEO, SECOND_VIDEO] : null;
    const config = {
      ...settings,
      videoId: searchParams.get('v') ?? (idInPath === 'videoseries' ? VIDEO : idInPath),
      playlist,
      isEmbed: kind === 'embed',
      isShort: kind === 'shorts',
      start: Number(searchParams.get('start')),
      unplayable: FORBIDDEN,
      responses: Object.fromEntries(Object.keys(TITLES).map((id) => [id, playerResponse(id, { needsToken: true })])),
      ENABLE_JS_API: searchParams.get('enablejsapi') === '1',
      POST_MESSAGE_ORIGIN: searchParams.get('origin') ?? '*',
      WIDGET_ID: Number(searchParams.get('widgetid')) || undefined,
      INNERTUBE_API_KEY: API_KEY,
      INNERTUBE_CLIENT_NAME: kind === 'embed' ? 'WEB_EMBEDDED_PLAYER' : 'WEB',
    };
    const page = `<!doctype html><title>YouTube</title><body><script>const CONFIG = ${JSON.stringify(config)}</script>
      <script src="/doubles/youtube/player.js"></script><script src="/doubles/youtube/surroundings.js"></script>
      <script src="/doubles/youtube/widget-api.js"></script>`;
    reply(page, { headers: { 'Content-Security-Policy': "require-trusted-types-for 'script'" } })(request, response);
  });

  server.route(new RegExp(`${HOSTS}/api/timedtext$`), (request, response, { searchParams: query }) => {
    const hasToken = query.get('pot') === `TOKEN-${query.get('v')}` && query.get('potc') === '1' && query.has('c');
    const isServed = !settings.withholds && (hasToken || !query.has('exp')) && query.get('fmt') === 'json3';
    if (settings.limitsTranslations && query.has('tlang')) return reply('Too many', { status: 429 })(request, response);
    return (isServed ? json({ events: events(query) }) : reply(''))(request, response);
  });

  server.route(new RegExp(`${HOSTS}/youtubei/v1/player$`), async (request, response, { searchParams }) => {
    const { videoId, context } = JSON.parse(await text(request));
    const isServed =
      settings.otherClient && searchParams.get('key') === API_KEY && context.client.clientName === 'ANDROID';
    (isServed ? json(playerResponse(videoId, { needsToken: false })) : reply('', { status: 403 }))(request, response);
  });

  return settings;
}
