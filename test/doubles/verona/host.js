// A stand-in for an exam host. It checks no sender, and any runtime error ends the test.
// It notes every message that it gets in `window.received`.
window.received = [];
window.hasEnded = false;

const STARTS = {
  vop: {
    unitDefinition: 'SECRET UNIT',
    unitDefinitionType: 'stand-in@1.0',
    playerConfig: {
      unitNumber: 1,
      unitTitle: 'Tides',
      pagingMode: 'separate',
      enabledNavigationTargets: ['next', 'end'],
      directDownloadUrl: 'https://files.test/SECRET-TOKEN/resources',
    },
  },
  vos: {
    codingScheme: 'SECRET SCHEME',
    variables: [{ id: 'text_1', alias: 'town', type: 'string', page: '1', values: [{ value: 'SECRET OPTION' }] }],
    schemerConfig: { role: 'developer' },
  },
  voe: { unitDefinition: 'SECRET UNIT', editorConfig: { role: 'maintainer' } },
  vow: { state: 'SECRET STATE', widgetConfig: {} },
};

window.command = (message, target = frames[0]) => target.postMessage({ sessionId: 's1', ...message }, '*');
window.start = (fields = {}, prefix = 'vop', target = frames[0]) =>
  command({ type: `${prefix}StartCommand`, ...STARTS[prefix], ...fields }, target);

addEventListener('message', ({ data, source }) => {
  received.push(data);
  if (typeof data?.type !== 'string' || !data.type.startsWith('vo')) return;
  if (data.type.endsWith('ReadyNotification')) start({}, data.type.slice(0, 3), source);
  if (data.type === 'vopRuntimeErrorNotification') window.hasEnded = true;
  if (data.type === 'vopUnitNavigationRequestedNotification')
    command({ type: 'vopNavigationDeniedNotification', reason: ['responsesIncomplete'] }, source);
});
