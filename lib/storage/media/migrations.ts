/** The history of the database `sidecue`. Never change a released step: add a new one at the end. */

import { randomId } from '@/lib/core/util/random-id';
import type { Migration, Upgrade } from '@/lib/storage/connection';
import { sizeOf } from './size';

const BY_MEDIA_AND_ID = { keyPath: ['mediaKey', 'id'] };
const BY_MEDIA = { keyPath: 'mediaKey' };

function createStores({ db }: Upgrade): void {
  for (const store of ['attachments', 'corrections', 'originals', 'choices', 'videos'])
    db.createObjectStore(store, BY_MEDIA_AND_ID);
  db.createObjectStore('positions', BY_MEDIA).createIndex('keptAt', 'keptAt');
}

/** Media with saved data gets a library entry, whose title and page are filled in at the next visit. */
async function addLibrary(upgrade: Upgrade): Promise<void> {
  const { db } = upgrade;
  for (const store of ['clips', 'transcripts']) db.createObjectStore(store, BY_MEDIA_AND_ID);
  for (const store of ['entries', 'signatures', 'foldings', 'texts']) db.createObjectStore(store, BY_MEDIA);
  db.createObjectStore('lists', { keyPath: 'id' });
  const entries = upgrade.objectStore('entries');
  for (const store of ['attachments', 'corrections', 'videos', 'originals']) {
    for await (const { value } of upgrade.objectStore(store)) {
      const { mediaKey, id, name, label, addedAt, changedAt } = value;
      const known = await entries.get(mediaKey);
      if (!known && store === 'originals') continue;
      await entries.put({
        version: 1,
        mediaKey,
        source: known?.source ?? { title: String(name ?? label ?? ''), service: '', page: '' },
        changedAt: Math.max(known?.changedAt ?? 0, Number(addedAt ?? changedAt) || 0),
        revision: randomId(),
        sizes: { ...known?.sizes, [`${store} ${id}`]: sizeOf(value) },
      });
    }
  }
}

export const MIGRATIONS: readonly Migration[] = [createStores, addLibrary];
