import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { beforeEach, expect, test } from 'vitest';
import { chosenEngine, ENGINES } from '@/lib/pages/speech-to-text/engines/engines';
import { changeServer, chooseEngine, loadServers, serverNamed } from '@/lib/storage/servers';

const server = (name) => ({ address: `${name}.test`, model: '', language: '', key: `${name} key`, keyOrigin: '' });
/** As the first release wrote it. */
const RELEASED = {
  version: 1,
  engine: 'assemblyai',
  openai: server('openai'),
  assemblyai: server('assemblyai'),
  chat: server('chat'),
};

let database;
const store = (record) => database.put('servers', record, 'all');

beforeEach(async () => {
  await loadServers();
  database ??= await openDB('sidecue-servers');
  await database.clear('servers');
});

test('an engine that the record has never heard of starts from its defaults, and costs the others nothing', async () => {
  await store(RELEASED);
  const defaults = { address: 'https://api.new.test' };
  expect(serverNamed(await loadServers(), 'new', defaults)).toMatchObject({ ...defaults, key: '' });
  await changeServer('new', { key: 'new key' }, defaults);
  await chooseEngine('new');
  expect(await database.get('servers', 'all')).toEqual({
    ...RELEASED,
    engine: 'new',
    new: { ...server('new'), ...defaults },
  });
});

test('the settings of an engine that this release lacks survive a change, and so do those beside a damaged one', async () => {
  await store({ ...RELEASED, engine: 'future', future: server('future'), assemblyai: 7 });
  expect(chosenEngine(await loadServers())).toEqual({ engine: ENGINES[0], server: server('openai') });
  await changeServer('chat', { model: 'small' });
  expect(await database.get('servers', 'all')).toMatchObject({ future: server('future'), openai: server('openai') });
});

test('a default fills only a field that has never been set', async () => {
  await chooseEngine('assemblyai');
  expect(chosenEngine(await loadServers()).server.address).toBe('https://api.assemblyai.com');
  await changeServer('assemblyai', { address: '' });
  expect(chosenEngine(await loadServers()).server.address).toBe('');
});

test('no engine takes a name that the record uses for something else', () => {
  const names = [...ENGINES.map(({ name }) => name), 'engine', 'chat', 'version'];
  expect(new Set(names).size).toBe(names.length);
});
