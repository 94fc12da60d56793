// A minimal Verona host: it starts one unit, offers its pages and shows its progress.
const SESSION_ID = 'tides-quiz';

const frame = document.querySelector('#player');
const pages = document.querySelector('#pages');

async function fetchText(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  return response.text();
}

function send(type, fields) {
  frame.contentWindow.postMessage({ type, sessionId: SESSION_ID, ...fields }, '*');
}

function showError(text) {
  document.querySelector('#error').textContent = text;
}

function pageButton({ id, label }) {
  const button = document.createElement('button');
  button.type = 'button';
  button.dataset.page = id;
  button.textContent = label;
  button.addEventListener('click', () => send('vopPageNavigationCommand', { target: id }));
  return button;
}

function showState({ playerState, unitState }) {
  if (playerState) {
    // The unit's pages never change, and new buttons would drop the keyboard focus.
    if (!pages.hasChildNodes()) pages.append(...playerState.validPages.map(pageButton));
    for (const button of pages.children) {
      button.ariaCurrent = button.dataset.page === playerState.currentPage ? 'step' : null;
    }
  }
  if (unitState) {
    showProgress('#presentation', unitState.presentationProgress);
    showProgress('#responses', unitState.responseProgress);
  }
}

function showProgress(selector, progress) {
  const output = document.querySelector(selector);
  // An output is a live region: writing the same value would announce it again.
  if (output.value === progress) return;
  output.value = progress;
  output.dataset.progress = progress;
}

function receive(message, unitDefinition) {
  switch (message?.type) {
    case 'vopReadyNotification':
      send('vopStartCommand', {
        unitDefinition,
        unitDefinitionType: 'sidecue-quiz@1.0',
        playerConfig: { unitNumber: 1, unitId: 'tides', unitTitle: 'Tides quiz', pagingMode: 'separate' },
      });
      break;
    case 'vopStateChangedNotification':
      if (message.sessionId === SESSION_ID) showState(message);
      break;
    case 'vopRuntimeErrorNotification':
      showError(`The player reported ${message.code}. ${message.message ?? ''}`);
      break;
  }
}

try {
  const [player, unit] = await Promise.all([fetchText('verona/player.html'), fetchText('verona/unit.json')]);
  window.addEventListener('message', (event) => {
    if (event.source === frame.contentWindow) receive(event.data, unit);
  });
  frame.srcdoc = player;
} catch (error) {
  showError(`The quiz did not load: ${error.message}. Reload the page to try again.`);
}
