import { waitFor } from '@/scripts/browsers/session';
import { step } from './in-page.js';

/** Uses an extension page by the names that a user sees or hears. Actions wait until their control is enabled. */
export function pageDriver(getView) {
  const evaluate = (task, ...values) => getView().evaluate(task, ...values);
  const act = (action, name, value = null) =>
    waitFor(`“${name}” to ${action} ${value ?? ''}`, () => evaluate(step, action, name, value));
  const read = (name) => evaluate(step, 'read', name, null);
  const readAll = (names) =>
    evaluate(new Function('names', `return names.map((name) => (${step})('read', name, null))`), names);
  const texts = (selector) =>
    evaluate(
      (query) =>
        [...document.querySelectorAll(query)].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()),
      selector,
    );
  const file = (name, content) => ({ name, base64: Buffer.from(content).toString('base64') });

  return {
    evaluate,
    read,
    texts,
    press: (key) => getView().press(key),
    takeFocus: () => getView().focus(),
    screenshot: () => getView().screenshot(),
    click: (name) => act('click', name),
    /** Clicks a button although it is marked as disabled. */
    insist: (name) => act('insist', name),
    focus: (name) => act('focus', name),
    set: (name, value) => act('set', name, String(value)),
    openFile: (name, content, input = 'Open transcript file') => act('open', input, file(name, content)),
    dropFile: (name, content) => act('drop', 'Open transcript file', file(name, content)),
    text: () => evaluate(() => document.body.innerText.replace(/\s+/g, ' ')),
    players: async () => (await read('Player'))?.options ?? [],
    player: async () => (await read('Player'))?.chosen,
    tracks: async () => (await read('Track'))?.options,
    track: async () => (await read('Track'))?.chosen,
    cues: () => texts('[data-cue]'),
    activeCues: () => texts('[data-start][aria-current="true"]'),
    /** The position and the rest, as the panel shows them. */
    async state() {
      const [seek, volume, speed, pause, unmute] = await readAll(['Seek', 'Volume', 'Speed', 'Pause', 'Unmute']);
      return {
        time: Number(seek?.value),
        volume: Number(volume?.value),
        rate: Number(speed?.value),
        paused: !pause,
        muted: Boolean(unmute),
      };
    },
    diagnostics: () =>
      evaluate(async () => {
        const text = document.body.innerText.replace(/\s+/g, ' ').slice(0, 800);
        const rendered = () => new Promise((resolve) => setTimeout(resolve, 500));
        document.querySelector('[aria-label="More"][aria-expanded="false"]')?.click();
        await rendered();
        document.querySelector('.more > button:last-of-type')?.click();
        await rendered();
        return `${text}\n${document.querySelector('.more textarea')?.value ?? ''}`;
      }),
    /** Presses a button that saves a file, and gives the file in place of the browser's download. */
    async download(button) {
      await evaluate(() => {
        window.saved = undefined;
        HTMLAnchorElement.prototype.click = function () {
          window.saved = fetch(this.href).then(async (response) => ({
            name: this.download,
            text: await response.text(),
          }));
        };
      });
      await act('click', button);
      return waitFor('a download', () => evaluate(() => window.saved));
    },
    /** Presses a button that copies, and gives the text in place of the system's clipboard. */
    async copied(button) {
      await evaluate(() => {
        window.copied = undefined;
        navigator.clipboard.writeText = async (text) => void Object.assign(window, { copied: text });
      });
      await act('click', button);
      return waitFor('a copy', () => evaluate(() => window.copied));
    },
    clickCue: (text) =>
      waitFor(`the cue “${text}”`, () =>
        evaluate((part) => {
          const cue = [...document.querySelectorAll('[data-cue]')].find(({ textContent }) =>
            textContent.includes(part),
          );
          cue?.click();
          return Boolean(cue);
        }, text),
      ),
  };
}
