// Installs Cribble as users do, with this machine's Node and npm, into empty folders outside the checkout.
// The tarballs hold the working tree; the git install and the fresh clone take the last commit.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { frameworks } from './install-check/frameworks.mjs';
import { routers } from './install-check/routers.mjs';
import { checkTypes } from './install-check/types.mjs';
import { buildPackages } from './lib/build.mjs';
import { install as installInWorkspace } from './lib/install.mjs';
import { everything } from './lib/needs.mjs';
import { capture } from './lib/process.mjs';
import { pack } from './lib/tarballs.mjs';
import { CORE, isCodeEntry, publishedEntries, publishedPackages, root, writeManifest } from './lib/workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cribble-install-'));
after(() => rmSync(scratch, { recursive: true }));

buildPackages();
const packages = pack(publishedPackages(), scratch);
const tarballOf = (id) => packages.find((packed) => packed.id === id).tarball;

const entries = publishedEntries()
  .filter(({ rootSubpath }) => isCodeEntry(rootSubpath))
  .map(({ specifier, rootSubpath, conditions }) => {
    const name = specifier.startsWith(CORE) ? 'core' : rootSubpath.slice(2);
    const isKnown = name === 'core' || name in frameworks || name in routers;
    assert.ok(isKnown, `Add ${name} to frameworks.mjs or routers.mjs, in scripts/install-check.`);
    return { name, specifier, rootSubpath, formats: conditions.require ? ['import', 'require'] : ['import'] };
  });

const testedVersions = Object.assign({}, ...packages.map(({ manifest }) => manifest.devDependencies));
const pinned = (framework) => framework.packages.map((name) => `${name}@${testedVersions[name]}`);
const allFrameworks = Object.values(frameworks).flatMap(pinned);

const routerNeeds = Object.values(routers)
  .filter(({ needsBundler }) => !needsBundler)
  .map((router) => everything().find(({ name }) => name === router.package));
installInWorkspace(routerNeeds);

// `npm run` passes on variables that describe the checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)_/.test(name)));

function createProject(name) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeManifest(project, { name, private: true });
  cpSync(join(root, 'scripts/install-check'), project, { recursive: true });
  return project;
}

function install(project, specs) {
  capture('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], { cwd: project, env });
}

/** Lends a project the workspace's routers. With Next among them, npm would take longer than all else here. */
function linkRouters(project) {
  for (const { project: owner, name } of routerNeeds) {
    const link = join(project, 'node_modules', name);
    assert.ok(!existsSync(link), `${name} was installed, though it is an optional peer.`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(owner.folder, 'node_modules', name), link, 'junction');
  }
}

function testEntries(project, offered) {
  const core = offered[0].specifier;
  for (const { name, specifier, formats } of offered) {
    for (const format of formats) {
      test(`${format} ${specifier} works, and loads no other framework or router`, () => {
        capture(process.execPath, ['use-entry.mjs', format, core, specifier, name], { cwd: project });
      });
    }
  }
}

describe(`the tarballs, on Node ${process.version}`, () => {
  const project = createProject('tarballs');
  before(() => install(project, [...packages.map(({ tarball }) => tarball), ...allFrameworks]));

  test('bring no router', () => linkRouters(project));
  testEntries(project, entries);
  test('the types check', () => checkTypes(project, entries));
});

describe('the tarballs, for Preact alone', () => {
  const project = createProject('preact-only');
  before(() => install(project, [tarballOf('core'), tarballOf('react'), ...pinned(frameworks.preact)]));

  test('React is not installed', () => assert.ok(!existsSync(join(project, 'node_modules/react'))));
  testEntries(project, [entries[0], entries.find(({ name }) => name === 'preact')]);
});

describe('the git install', () => {
  const project = createProject('git');
  const offered = entries.map((entry) => ({ ...entry, specifier: `cribble${entry.rootSubpath.slice(1)}` }));

  test('brings no other package', () => {
    install(project, [`git+${pathToFileURL(root)}`]);
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(installed, ['cribble']);
  });

  test('accepts the frameworks as peers', () => install(project, allFrameworks));
  test('brings no router with them', () => linkRouters(project));
  testEntries(project, offered);
  test('the types check', () => checkTypes(project, offered));

  for (const specifier of ['cribble/react', 'cribble/react/next']) {
    test(`${specifier} starts with 'use client'`, () => {
      const cjs = createRequire(join(project, 'package.json')).resolve(specifier);
      for (const file of [cjs, cjs.replace(/\.cjs$/, '.js')])
        assert.match(readFileSync(file, 'utf8'), /^'use client';/);
    });
  }
});

describe('a command in a fresh clone', () => {
  const clone = join(scratch, 'clone');
  const npmRun = (...args) => capture('npm', ['run', ...args], { cwd: clone, env });
  const tools = ['node_modules/prettier', 'packages/core/node_modules/fast-check', 'node_modules/tsup'];
  const installed = () => tools.filter((path) => existsSync(join(clone, path)));

  before(() => {
    capture('git', ['clone', '--quiet', root, clone]);
    // The git install has shown that the toolchain installs.
    symlinkSync(join(root, 'toolchain/node_modules'), join(clone, 'toolchain/node_modules'), 'junction');
  });

  test('installs only what it needs', () => {
    npmRun('format', '--', '--version');
    assert.deepEqual(installed(), ['node_modules/prettier']);
  });

  test('keeps what an earlier one installed', () => {
    npmRun('example:webhooks', '--', '--dry-run');
    assert.deepEqual(installed(), ['node_modules/prettier', 'node_modules/tsup']);
  });
});
