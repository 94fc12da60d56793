// A stand-in for a Verona player, with the habits of real ones in each API version, and as strict as the strictest.
// `SETUP` is given by its page. It notes every message that it gets in `window.received`.
const { api, metadata, reportsFocus } = SETUP;
const PAGES = [
  { id: 'a', label: 'Read' },
  { id: 'b', label: 'Listen' },
];
const send = (type, fields) => parent.postMessage({ type, ...fields }, '*');
let sessionId = '';
let clock = 1_800_000_000_000;
window.received = [];

function report(fields) {
  send('vopStateChangedNotification', { sessionId, timeStamp: ++clock, ...fields });
}

function fail(code) {
  send('vopRuntimeErrorNotification', { sessionId, code, message: 'The stand-in is strict.' });
}

function answer(town) {
  const answers = [{ id: 'town', status: town ? 'VALUE_CHANGED' : 'NOT_REACHED', value: town }];
  report({
    unitState: {
      dataParts: api < 4 ? { all: { answers } } : { answers: JSON.stringify(answers) },
      responseProgress: town ? 'complete' : 'none',
    },
  });
}

function start({ sessionId: given, unitDefinition = '' }) {
  sessionId = given;
  const pages = unitDefinition.includes('SHORT') ? PAGES.slice(1) : PAGES;
  const validPages = api >= 6 ? pages : Object.fromEntries(pages.map(({ id, label }) => [id, label]));
  report({ playerState: { validPages, currentPage: pages[0].id }, unitState: { presentationProgress: 'some' } });
  answer('');
}

addEventListener('message', ({ data }) => {
  received.push(data?.unitDefinition ? { ...data, unitDefinition: data.unitDefinition.slice(0, 20) } : data);
  if (data?.type === 'vopStartCommand') start(data);
  else if (sessionId && data?.sessionId !== sessionId) fail('wrong-session-id');
  else if (data?.type === 'vopPageNavigationCommand') {
    if (!PAGES.some(({ id }) => id === data.target)) fail('runtime-error');
    report({ playerState: { currentPage: data.target }, unitState: { presentationProgress: 'complete' } });
  }
});
addEventListener('error', () => fail('runtime-error'));
for (const type of reportsFocus ? ['focus', 'blur'] : []) {
  const name = api < 3 ? 'vopWindowsFocusChangedNotification' : 'vopWindowFocusChangedNotification';
  addEventListener(type, () => send(name, { sessionId, hasFocus: document.hasFocus() }));
}
// A real player would take what is added for a page or an answer.
addEventListener('DOMContentLoaded', () =>
  new MutationObserver(() => fail('tampered')).observe(document, { subtree: true, childList: true, attributes: true }),
);

window.standIn = {
  answer,
  report,
  fail,
  ask: (target) =>
    send('vopUnitNavigationRequestedNotification', {
      sessionId,
      ...(api < 3 ? { targetRelative: `#${target}` } : { target }),
    }),
};
send('vopReadyNotification', api < 4 ? { apiVersion: `${api.toFixed(1)}.0` } : { metadata });
