// A file in node_modules that says which lockfile the last finished install came from.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const stampOf = (lockfile) => join(dirname(lockfile), 'node_modules', '.cribble-installed');
const hashOf = (lockfile) => createHash('sha256').update(readFileSync(lockfile)).digest('hex');

export function isInstalledFrom(lockfile) {
  const stamp = stampOf(lockfile);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === hashOf(lockfile);
}

/** Runs `install`. If it is interrupted, there is no stamp, and the next command installs again. */
export function installFrom(lockfile, install) {
  rmSync(stampOf(lockfile), { force: true });
  install();
  writeFileSync(stampOf(lockfile), hashOf(lockfile));
}
