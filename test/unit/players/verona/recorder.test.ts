import { expect, test } from 'vitest';
import { answersIn, mergeParts } from '@/lib/core/verona/contents';
import { Journal } from '@/lib/core/verona/journal';
import { moduleName } from '@/lib/core/verona/metadata';
import { joinSides } from '@/lib/core/verona/side';
import { isControlAllowed, MessageRecorder } from '@/lib/players/verona/recorder';

const ready = (fields = {}) => ({ type: 'vopReadyNotification', ...fields });
const start = (fields = {}) => ({ type: 'vopStartCommand', sessionId: 's1', ...fields });
const changed = (fields) => ({ type: 'vopStateChangedNotification', sessionId: 's1', ...fields });

/** Each message comes 100 ms after the one before, in the window that it is for. */
function record(...messages) {
  const [host, module] = [new MessageRecorder('toHost'), new MessageRecorder('toModule')];
  for (const [index, message] of messages.entries())
    (/Command|Denied|ConfigChanged/.test(message.type) ? module : host).record(message, index * 100);
  const state = joinSides([host.side.value, module.side.value]);
  const read = (isAllowed) => {
    isControlAllowed.value = isAllowed;
    return [host.read(0), module.read(0)];
  };
  return {
    state,
    read,
    parts: () =>
      mergeParts(
        read(true).flatMap(({ parts }) => parts),
        state,
      ),
  };
}

const name = [
  { lang: 'en', value: 'Player' },
  { lang: 'de', value: 'Abspieler' },
];
const metadata = { name, version: '1.2.3', specVersion: '6.0' };

test.each([
  ['an object', { metadata }],
  ['JSON text', { metadata: JSON.stringify(metadata) }],
  ['spread into the message', { name: { de: 'Abspieler' }, version: '1.2.3', apiVersion: '6.0' }],
  ['beside an older apiVersion', { metadata, apiVersion: '4' }],
])('metadata may be %s', (_, fields) => {
  const { module, kind } = record(ready(fields)).state;
  expect([kind, moduleName(module, ['de-DE']), module.version, module.apiVersion]).toEqual([
    'player',
    'Abspieler',
    '1.2.3',
    '6.0',
  ]);
});

const REPORTS = [
  changed({ playerState: { validPages: { 1: 'One' }, currentPage: 1 } }),
  changed({ unitState: { responseProgress: 'complete-and-valid' }, log: [{ key: 'A' }] }),
  changed({ playerState: 'nonsense', unitState: { responseProgress: 7 } }),
];

test('what a report leaves out is unchanged, and the session is the one that the host started', () => {
  const config = {
    type: 'vopPlayerConfigChangedNotification',
    sessionId: 's1',
    playerConfig: { enabledNavigationTargets: [] },
  };
  expect(
    record(ready(), start({ playerConfig: { unitNumber: 2, enabledNavigationTargets: ['next'] } }), ...REPORTS, config)
      .state,
  ).toMatchObject({
    pages: [{ id: '1', label: 'One' }],
    currentPage: '1',
    responses: 'complete',
    sessionId: 's1',
    config: { unitNumber: '2' },
    targets: [],
  });
});

test('a Start with no Ready keeps the metadata alone, and brings the progress that it restores', () => {
  const { state } = record(
    ready({ metadata }),
    start(),
    ...REPORTS,
    start({ unitState: { presentationProgress: 'complete' } }),
  );
  expect([state.module.version, state.pages, state.responses, state.presentation, state.events]).toEqual([
    '1.2.3',
    undefined,
    undefined,
    'complete',
    [],
  ]);
});

test('a late report of the session before brings neither pages nor answers, and ids stay as they came', () => {
  const late = changed({ playerState: { validPages: [{ id: 'z' }] }, unitState: { dataParts: { all: 'old' } } });
  const stale = record(start({ sessionId: 's2' }), late);
  expect([stale.state.pages, stale.parts()]).toEqual([undefined, []]);
  const validPages = Object.assign([{ id: ' a  b' }], { 2: { id: 7 } });
  const { state } = record(
    start({ sessionId: 'Unit  1 ' }),
    changed({ sessionId: 'Unit  1 ', playerState: { validPages }, log: Array(2) }),
  );
  expect([state.sessionId, state.pages.map(({ id, isUnnamed }) => [id, isUnnamed])]).toEqual([
    'Unit  1 ',
    [
      [' a  b', undefined],
      ['', true],
      ['7', true],
    ],
  ]);
});

test.each([0, -50])(
  'the first unit’s reports count, and come after Start, though the host’s clock is %i ms off',
  (offset) => {
    const [host, module] = [new MessageRecorder('toHost'), new MessageRecorder('toModule')];
    const unitState = (all, responseProgress) => ({ unitState: { dataParts: { all }, responseProgress } });
    host.record(ready(), 0);
    module.record(start(unitState('restored', 'none')), 100);
    host.record(changed(unitState('changed', 'some')), 100 + offset);
    isControlAllowed.value = true;
    const state = joinSides([host.side.value, module.side.value]);
    const parts = mergeParts(
      [host, module].flatMap((recorder) => recorder.read(0).parts),
      state,
    );
    expect([state.responses, parts.map(({ text }) => text)]).toEqual(['some', ['changed']]);
  },
);

test('answers are merged by key over those that Start restored, and end with their unit', () => {
  const rows = JSON.stringify([
    { id: 'a', status: 'VALUE_CHANGED', value: [1, 2] },
    { id: 'b', status: 'DISPLAYED' },
  ]);
  const unit = [
    start({ unitState: { dataParts: { one: 'old', two: 'kept' } } }),
    changed({ unitState: { dataParts: { one: rows, three: { n: 1 } } } }),
  ];
  const parts = record(...unit).parts();
  expect(parts.map(({ key, text }) => [key, text])).toEqual([
    ['one', rows],
    ['two', 'kept'],
    ['three', '{"n":1}'],
  ]);
  expect(parts.map(answersIn)).toEqual([
    [
      { id: 'a', status: 'VALUE_CHANGED', value: '[1,2]' },
      { id: 'b', status: 'DISPLAYED', value: '' },
    ],
    undefined,
    undefined,
  ]);
  expect(record(...unit, start()).parts()).toEqual([]);
});

test('without permission, nothing secret gets out, in whatever field or form it came', () => {
  const { state, read } = record(
    start({
      unitDefinition: 'SECRET',
      responses: 'SECRET',
      extra: { SECRET: 4242 },
      playerConfig: { directDownloadUrl: 'https://a.test/SECRET', sharedParameters: [{ key: 'k', value: 'SECRET' }] },
    }),
    changed({
      unitState: { dataParts: { all: { SECRET: 'SECRET' }, sum: 4242 } },
      playerState: { sharedParameters: [{ value: 'SECRET' }] },
    }),
    { type: 'vopWidgetCall', state: 'SECRET', parameters: [{ key: 'k', value: 'SECRET' }] },
    { type: 'vosStartCommand', codingScheme: 'SECRET', variables: [{ id: 'a', values: [{ label: 'SECRET' }] }] },
  );
  expect(JSON.stringify([state, read(false)])).not.toMatch(/SECRET|4242/);
  expect(JSON.stringify(read(true))).toContain('4242');
});

test('huge, circular and countless messages leave a bounded record', () => {
  const circular = changed({ metadata: {}, bytes: new Uint8Array(1e6), big: 1n, sparse: Array(1e9) });
  circular.metadata.self = circular;
  const journal = new Journal();
  for (const message of [circular, start({ unitDefinition: 'x'.repeat(2e7) })])
    journal.add(message, { at: 0, way: 'toHost' });
  expect(journal.since(0, true).map(({ json }) => json.length < 30_000)).toEqual([true, true]);
  const { state, read } = record(
    ...Array.from({ length: 3000 }, (_, index) => changed({ log: [{ key: String(index) }] })),
  );
  const [{ entries }] = read(false);
  expect([entries.length, entries[0].number, state.events.length, state.events.at(-1).subject]).toEqual([
    1000,
    2000,
    100,
    '2999',
  ]);
});
