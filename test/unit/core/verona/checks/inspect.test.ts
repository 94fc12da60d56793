import { expect, test } from 'vitest';
import { inspect } from '@/lib/core/verona/checks/inspect';
import { Journal } from '@/lib/core/verona/journal';
import { ruleFor } from '@/lib/core/verona/vocabulary';

const TIME = '2026-01-02T03:04:05Z';
const START = { type: 'vopStartCommand', sessionId: 's1' };
const changed = (fields) => ({ type: 'vopStateChangedNotification', sessionId: 's1', timeStamp: TIME, ...fields });
const message = (type, fields = {}) => ({ type, sessionId: 's1', ...fields });

function inspected(version, messages, timeOf = (index) => index * 100) {
  const journals = { toHost: new Journal(), toModule: new Journal() };
  for (const [index, { way: given, ...sent }] of messages.entries()) {
    const way = given ?? ruleFor(sent.type)?.way ?? 'toHost';
    journals[way].add(sent, { at: timeOf(index), way });
  }
  return inspect(
    Object.values(journals).flatMap((journal) => journal.since(0, false)),
    version,
  );
}

const codesOf = (version, ...messages) =>
  inspected(version, [START, ...messages])
    .at(-1)
    .findings.map(({ level, code, values }) => [level, code, ...values].join(' '));

test.each([
  [
    '6.0',
    changed({ playerState: { validPages: [{ id: 'a' }], currentPage: 'a' }, unitState: { dataParts: { all: '[]' } } }),
    [],
  ],
  [
    '2.1',
    changed({
      playerState: { state: 'running', validPages: { a: 'A' } },
      unitState: { responseProgress: 'complete-and-valid' },
    }),
    [],
  ],
  ['6.0', { type: 'vopReadyNotification', metadata: '{}' }, []],
  ['6.1', message('vopWidgetCall', { widgetType: 'WIDGET_CALC', state: 'secret', parameters: [{ key: 'ab' }] }), []],
  ['', message('vopStopCommand'), []],

  ['6.0', changed({ sessionId: undefined }), ['fault missingSession']],
  ['6.0', changed({ sessionId: 's2' }), ['fault wrongSession s2 s1']],
  ['6.0', changed({ sessionId: 1 }), ['fault wrongType sessionId number string']],
  ['6.0', changed({ playerState: { validPages: [{ id: 'a' }], currentPage: 'b' } }), ['fault unlistedPage b']],
  [
    '6.0',
    changed({ playerState: { validPages: { a: 'A' } } }),
    ['fault wrongType playerState.validPages object array'],
  ],
  ['6.0', changed({ unitState: { dataParts: 'secret' } }), ['fault wrongType unitState.dataParts string object']],
  [
    '3.0',
    changed({ unitState: { responseProgress: 'complete-and-valid' } }),
    ['fault badValue unitState.responseProgress complete-and-valid none, some, complete'],
  ],
  ['6.0', changed({ timeStamp: undefined }), ['fault missingField timeStamp']],
  ['6.0', message('vopStopCommand'), ['fault notInVersion 6']],
  ['6.0', message('vopWidgetCall'), ['fault notInVersion 6']],
  ['5.2', message('vopRuntimeErrorNotification', { code: 'X' }), ['fault notInVersion 5.2']],
  ['4.0', message('vopUnitNavigationRequestedNotification', { targetRelative: 'next' }), ['fault missingField target']],
  ['4.0', { type: 'vopReadyNotification', apiVersion: '4' }, ['fault missingField metadata']],
  ['6.0', message('vopReadyCommand'), ['fault unknownType']],
  ['6.0', { ...START, way: 'toHost' }, ['fault wrongWay']],
  [
    '3.1',
    message('vosSchemeChangedNotification', { timeStamp: TIME, codingScheme: { a: 1 }, codingSchemeType: 'iqb@3.0' }),
    ['fault wrongType codingScheme object string'],
  ],

  ['6.0', { type: 'vopReadyNotification', metadata: {} }, ['deviation metadataObject']],
  ['1.1', { type: 'vosReadyNotification', '@type': 'schemer' }, ['deviation metadataSpread']],
  ['6.0', changed({ timeStamp: 1_800_000_000_000 }), ['deviation epochTime']],
  ['6.0', changed({ timeStamp: '1800000000000' }), ['deviation epochTime']],
  [
    '2.1',
    { type: 'vopWindowFocusChangedNotification', sessionId: '', hasFocus: true },
    ['deviation laterSpelling', 'deviation untimedFocus'],
  ],
  ['6.0', changed({ playerState: { validPages: [], currentPage: '0' } }), ['deviation noPagesYet']],
  [
    '3.0',
    changed({ playerState: {}, unitState: { dataParts: { all: {} } } }),
    ['deviation noRunState', 'deviation objectParts'],
  ],
  ['2.1', message('vopUnitNavigationRequestedNotification', { targetRelative: '#next' }), ['deviation hashedTarget']],
  [
    '5.2',
    message('vopPlayerConfigChangedNotification', { playerConfig: { stateReportPolicy: 'eager' } }),
    ['deviation earlyConfigChange', 'deviation reportPolicy'],
  ],
])('in API %s, %j has the findings %j', (version, sent, findings) => {
  expect(codesOf(version, sent)).toEqual(findings);
});

test('a page is checked against the last list of its own unit, unless that was too long to keep', () => {
  const listing = (count) =>
    changed({ playerState: { validPages: Array.from({ length: count }, (_, id) => ({ id: String(id) })) } });
  const command = message('vopPageNavigationCommand', { target: '150' });
  expect([
    codesOf('6', listing(2), command),
    codesOf('6', listing(2), START, command),
    codesOf('6', listing(200), command),
  ]).toEqual([['fault unlistedTarget 150'], [], []]);
});

test('messages within one millisecond keep the order of cause and effect', () => {
  const sent = [
    { type: 'vopReadyNotification' },
    START,
    changed({}),
    message('vopUnitNavigationRequestedNotification'),
    message('vopNavigationDeniedNotification'),
  ];
  expect(inspected('6', sent, (index) => [11, 10, 9, 50, 49][index]).map(({ type }) => type)).toEqual(
    sent.map(({ type }) => type),
  );
});
