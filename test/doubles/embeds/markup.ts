// The HTML around a stand-in: its frame, and the host page's own client.
import { TITLE } from './content';

export const framePage = (script, settings, before = '') => `<!doctype html><title>${TITLE}</title><body>
  <script>window.standInSettings = ${JSON.stringify(settings)}</script>${before}
  <script type="module" src="/doubles/embeds/frames/${script}.js"></script>`;

/** `code` has the embed's `frame`, fills `heard` and sets `window.clientPlay`. */
export const pageClient = (code, library = '') => `${library && `<script src="${library}"></script>`}<script>{
  window.heard = [];
  const frame = [...document.querySelectorAll('iframe')].at(-1);
  ${code}
}</script>`;

/** A stand-in for a client that is not on npm. `onMessage` has the frame's `data`, and `send` to answer it. */
export const standInClient = ({ onMessage, play }) =>
  pageClient(`
    const { origin } = new URL(frame.src);
    const send = (message) => frame.contentWindow.postMessage(message, origin);
    const note = (event) => {
      const isFirstReady = event === 'ready' && !heard.includes(event);
      if (isFirstReady || event === 'play' || event === 'pause') heard.push(event);
    };
    addEventListener('message', ({ data, source }) => {
      if (source !== frame.contentWindow) return;
      ${onMessage}
    });
    window.clientPlay = () => send(${play});`);
