import { quoted, TALK } from '../harness/markup';

const METADATA = {
  id: 'stand-in',
  type: 'player',
  name: [
    { lang: 'de', value: 'Attrappe' },
    { lang: 'en', value: 'Stand-in' },
  ],
  version: '2.3.4',
  specVersion: '6.0',
  metadataVersion: '2.0',
};

/** A stand-in for a Verona player of API 6 or 2. It notes every message in `window.received`. */
export function veronaPlayer(api = 6) {
  const head =
    api === 6
      ? `<script type="application/ld+json">${JSON.stringify(METADATA)}</script>`
      : '<meta name="application-name" content="Old stand-in" data-version="1.1.2" data-api-version="2.1.0">';
  const ready = api === 6 ? { metadata: METADATA } : { apiVersion: '2.1.0' };
  const validPages =
    api === 6
      ? [
          { id: 'a', label: 'Read' },
          { id: 'b', label: 'Listen' },
        ]
      : { a: 'Read', b: 'Listen' };
  return `<!doctype html>${head}<input aria-label="Answer"><audio controls src="https://course.test${TALK}"></audio><script>
    const send = (message) => parent.postMessage(message, '*');
    window.received = [];
    addEventListener('message', ({ data }) => {
      received.push(data.type ?? data);
      const state = { type: 'vopStateChangedNotification', sessionId: data.sessionId, timeStamp: Date.now() };
      if (data.type === 'vopStartCommand') {
        send({ ...state, playerState: { validPages: ${JSON.stringify(validPages)}, currentPage: 'a' } });
        send({ ...state, unitState: { dataParts: { all: 'SECRET ANSWER' }, presentationProgress: 'some', responseProgress: 'none' } });
      } else if (data.type === 'vopPageNavigationCommand') {
        send({ ...state, playerState: { currentPage: data.target }, unitState: { presentationProgress: 'complete' } });
      } else send({ type: 'vopRuntimeErrorNotification', code: 'wrong-session-id' });
    });
    send({ type: 'vopReadyNotification', ...${JSON.stringify(ready)} });
  </script>`;
}

/** A stand-in for a host. It notes the type of every message in `window.received`. */
export function veronaHost(frameAttributes) {
  return `<script>
    window.received = [];
    window.command = (message) => frames[0].postMessage({ sessionId: 's1', ...message }, '*');
    addEventListener('message', ({ data }) => {
      received.push(data.type ?? data);
      if (data.type === 'vopReadyNotification') command({ type: 'vopStartCommand', unitDefinition: 'SECRET UNIT' });
    });
  </script><button>Host</button><iframe ${frameAttributes}></iframe>`;
}

export const srcdoc = (html) => `srcdoc="${quoted(html)}"`;

export const UNDISTURBED_HOST = ['vopReadyNotification', 'vopStateChangedNotification', 'vopStateChangedNotification'];
