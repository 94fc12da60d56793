/**
 * `npm run dev`: the demo with a development build, which is rebuilt and reloaded whenever a source file is saved.
 * WXT's own dev server would change the manifest's content security policy, and keep the background from ever stopping.
 */
import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { watch } from 'chokidar';
import { coalesced, queue } from '../lib/core/util/lifetime';
import { type Demo, demoOptions, exitWith, withDemo } from './demo/browser';

const SOURCES = ['components', 'demo', 'entrypoints', 'lib', 'locales', 'public', 'wxt.config.ts'];
/** Milliseconds. An editor or a formatter may write several files for one save. */
const SAVE_SETTLES = 200;

/** Builds in a child process, so that a change to the build's configuration counts too. */
async function build(target: string): Promise<void> {
  console.log('Building…');
  await promisify(exec)(`wxt build -b ${target} --mode development`);
}

async function reloadOnSave(target: string, { session, url, show, closed }: Demo): Promise<void> {
  const inTurn = queue();
  let isStale = false;
  const reload = async (): Promise<void> => {
    // Several saves during one build need only one more.
    if (!isStale) return;
    isStale = false;
    await build(target);
    await session.reload();
    await show();
    console.log('Reloaded.');
  };
  const report = ({ message }: Error): void => console.error(`${message}\nSave a file to try again.`);
  const reloadSoon = coalesced(SAVE_SETTLES, () => void inTurn(reload).catch(report));
  const watcher = watch(SOURCES, { ignoreInitial: true }).on('all', () => {
    isStale = true;
    reloadSoon();
  });
  await inTurn(show).catch(report);
  console.log(`\nThe demo is at ${url}. Save a file to reload it. Close the browser or press Ctrl+C to stop.`);
  await closed;
  await watcher.close();
}

async function develop(): Promise<void> {
  const options = { ...demoOptions(), isDevBuild: true };
  await build(options.target);
  await withDemo(options, (demo) => reloadOnSave(options.target, demo));
}

develop().catch(exitWith);
