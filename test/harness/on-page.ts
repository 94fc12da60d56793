import { waitFor } from '@/scripts/browsers/session';
import { installSpeech } from '../doubles/speech.js';
import { mediaState } from './world';

/** Runs beside the page. Gives each open layer's text, captions, buttons and video. */
function readLayers() {
  const rectOf = (element) => element.getBoundingClientRect().toJSON();
  const roots = [...document.querySelectorAll('span[data-sidecue-layer]')].map(
    (host) => host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host),
  );
  const all = (selector) =>
    roots.flatMap((root) => [...root.querySelectorAll(`:is(:popover-open, dialog) ${selector}`)]);
  const [sign] = all('video');
  const main = document.querySelector('video');
  return {
    captions: all('[inert] [dir] > span').map((line) => {
      const { color, backgroundColor, fontFamily, fontSize, textShadow } = getComputedStyle(line);
      return { text: line.textContent, ...rectOf(line), color, backgroundColor, fontFamily, fontSize, textShadow };
    }),
    buttons: all('button').map((button) => ({ name: button.ariaLabel ?? button.textContent, ...rectOf(button) })),
    regions: all('[data-region]:not([hidden])').map(rectOf),
    announced: all('[aria-live] p').map(({ dataset }) => dataset.text),
    toast: all('[aria-live]')[0]?.previousSibling.textContent,
    rows: all('tr').map(({ cells }) => [cells[0].textContent, cells[1].textContent]),
    sign: sign && {
      ...rectOf(sign.parentNode),
      paused: sign.paused,
      drift: Math.abs(sign.currentTime - main.currentTime),
      time: sign.currentTime,
    },
  };
}

async function shareInPicture(base64, colour) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (colour.every((part, index) => data[at + index] === part)) count++;
  return count / (image.width * image.height);
}

/** What Sidecue does on a page, or in its frame that has `frame` in its address. */
export function onPage(world, page, frame = '') {
  const run = (task, ...values) => world.inFrame(page, frame, task, ...values);
  const beside = (task, ...values) => world.beside(page, frame, task, ...values);
  const layers = () => beside(readLayers);
  return {
    page,
    run,
    beside,
    layers,
    captions: async () => (await layers()).captions.map(({ text }) => text),
    media: () => run(mediaState),
    setMedia: (values) =>
      run((given) => void Object.assign(window.media ?? document.querySelector('video,audio'), given), values),
    play: () => run(() => void (window.media ?? document.querySelector('video,audio')).play().catch(() => undefined)),
    picture: (selector = 'video') =>
      run((query) => document.querySelector(query).getBoundingClientRect().toJSON(), selector),
    /** Waits until a player in the frame has its features, and so the tab takes shortcuts. */
    featuresReady: () =>
      waitFor('the features', () =>
        beside(() => globalThis[Symbol.for('sidecue.handover')]?.bridge?.reports().some(({ features }) => features)),
      ),
    async click(name) {
      const { x, y, width, height } = await waitFor(name, async () =>
        (await layers()).buttons.find((button) => button.name === name),
      );
      await page.mouse.click(x + width / 2, y + height / 2);
    },
    /** The share of the window that has this very colour on the screen. */
    async shareOf(colour) {
      const base64 = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
      return world.panel.evaluate(shareInPicture, base64, colour);
    },
    async useStandInVoice() {
      await beside(installSpeech);
      return {
        spoken: () => beside(() => standInSpeech.spoken),
        finish: (error = null) => beside((reason) => standInSpeech.finish(reason), error),
      };
    },
  };
}
