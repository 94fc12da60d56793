import { LESSON, track } from './markup';

const TRACKS =
  track(undefined, 'kind="captions" srclang="en" label="English"') +
  track('/media/lesson.de.vtt', 'kind="subtitles" srclang="de" label="Deutsch"');

const uses = (script, style = '') =>
  `${style && `<link rel="stylesheet" href="${style}">`}<script src="${script}"></script>`;
const element = (attributes = '') =>
  `<h2>Lesson</h2><video id="film" width="400" height="225" controls preload="metadata" ${attributes}><source src="${LESSON}" type="video/webm">${TRACKS}</video>`;

/** Runs `setUp`, which has `note` for the library's own events and sets `window.clientPlay`. */
const client = (setUp) =>
  `<script>window.heard = []; const note = (event) => () => heard.push(event); ${setUp}</script>`;

function mediaElement(folder, options) {
  return (
    uses(
      `/npm/${folder}/build/mediaelement-and-player.min.js`,
      `/npm/${folder}/build/mediaelementplayer${options.classPrefix ? '-legacy' : ''}.min.css`,
    ) +
    element() +
    client(`new MediaElementPlayer('film', { ...${JSON.stringify(options)}, success(media) {
      for (const event of ['play', 'pause']) media.addEventListener(event, note(event));
      window.clientPlay = () => void media.play();
      note('ready')();
    } })`)
  );
}

const listening = (player, on = 'on') =>
  `for (const event of ['play', 'pause']) ${player}.${on}(event, note(event)); window.clientPlay = () => void ${player}.play();`;

export const VIDEO_JS = uses('/npm/video.js/dist/video.min.js', '/npm/video.js/dist/video-js.min.css');

/** Pages with each in-page library. All are the real packages, but for JW Player and Able Player. */
export const LIBRARIES = {
  'Video.js':
    VIDEO_JS +
    element('class="video-js"') +
    client(`const player = videojs('film'); ${listening('player')} player.ready(note('ready'));`),
  'MediaElement.js': mediaElement('mediaelement', { iconSprite: '/npm/mediaelement/build/mejs-controls.svg' }),
  'MediaElement.js as in WordPress': mediaElement('mediaelement-wordpress', { classPrefix: 'mejs-' }),
  Plyr:
    uses('/npm/plyr/dist/plyr.min.js', '/npm/plyr/dist/plyr.css') +
    element() +
    client(
      `const player = new Plyr('#film', { iconUrl: '/npm/plyr/dist/plyr.svg', storage: { enabled: false } }); ${listening('player')} player.on('ready', note('ready'));`,
    ),
  OpenPlayerJS:
    uses('/npm/openplayerjs/dist/openplayer.min.js', '/npm/openplayerjs/dist/openplayer.min.css') +
    element('class="op-player__media"') +
    client(
      `const player = new OpenPlayerJS('film'); ${listening('player.getElement()', 'addEventListener')} player.init().then(note('ready'));`,
    ),
  'JW Player':
    `${uses('/doubles/libraries/jwplayer.js')}<h2>Lesson</h2><div id="film"></div>` +
    client(`const player = jwplayer('film').setup({ file: '${LESSON}', tracks: [
      { file: '/media/lesson.en.vtt', label: 'English' }, { file: '/media/lesson.de.vtt', label: 'Deutsch' }, { file: '/thumbs.vtt', kind: 'thumbnails' },
    ] }); ${listening('player')} player.on('ready', note('ready'));`),
  'Able Player':
    element('data-able-player') +
    uses('/doubles/libraries/ableplayer.js') +
    client(`${listening('film', 'addEventListener')} note('ready')();`),
};
