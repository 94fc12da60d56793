import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Installs Debian packages where that can be done. The caller looks whether it has worked. */
export function aptInstall(packages: readonly string[]): void {
  if (!existsSync('/usr/bin/apt-get')) return;
  // sudo may ask for a password only where someone can type it.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
  const apt = (...words: string[]): void => {
    const [command = '', ...rest] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words];
    spawnSync(command, rest, { stdio: ['inherit', 'ignore', 'inherit'] });
  };
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}
