/** Runs in an extension page, and deletes all that Sidecue has stored. */
export async function forgetEverything() {
  await Promise.all([
    chrome.storage.sync.clear(),
    chrome.storage.local.clear(),
    chrome.storage.session.remove('clipRun'),
  ]);
  for (const name of ['sidecue', 'sidecue-focus', 'sidecue-servers'])
    await new Promise((resolve) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess: resolve }));
}
