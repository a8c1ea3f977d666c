// Checks the tarball of each published package, and of the root package: its contents, publint and attw.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { buildPackages } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { dependenciesOf } from './lib/needs.mjs';
import { capture } from './lib/process.mjs';
import { assembleRootPackage } from './lib/root-package.mjs';
import { pack } from './lib/tarballs.mjs';
import { isCodeEntry, publishedPackages, readManifest, root } from './lib/workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cribble-packages-'));
after(() => rmSync(scratch, { recursive: true }));

const tool = (name, args) => capture(join(root, 'scripts/node_modules/.bin', name), args, { cwd: scratch });

install(dependenciesOf('@cribble/scripts', ['publint', '@arethetypeswrong/cli']));
buildPackages();
assembleRootPackage();
const packages = [...publishedPackages(), { id: 'root', folder: root, manifest: readManifest(root) }];

for (const { manifest, tarball } of pack(packages, scratch)) {
  const read = (file) => capture('tar', ['-xzOf', tarball, `package/${file}`]);

  test(`${manifest.name} has its licence, its README and no workspace range`, () => {
    assert.match(read('LICENSE'), /MIT/);
    assert.match(read('README.md'), new RegExp(`^# ${manifest.name}`, 'i'));
    assert.doesNotMatch(read('package.json'), /workspace:/);
  });

  test(`${manifest.name} passes publint`, () => {
    tool('publint', ['run', tarball, '--strict']);
  });

  test(`${manifest.name} passes attw`, () => {
    const entries = Object.keys(manifest.exports).filter(isCodeEntry);
    const dual = entries.filter((subpath) => manifest.exports[subpath].require);
    const esmOnly = entries.filter((subpath) => !dual.includes(subpath));
    const attw = (...args) => tool('attw', [tarball, '--no-definitely-typed', ...args]);
    if (dual.length > 0) attw('--entrypoints', ...dual);
    if (esmOnly.length > 0) attw('--ignore-rules', 'cjs-resolves-to-esm', '--entrypoints', ...esmOnly);
  });
}
