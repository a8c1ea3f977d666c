#!/usr/bin/env node
// Runs pnpm with the given arguments on a machine that has only Node 20 and npm.
// It first installs the Node and pnpm of toolchain/, and the whole workspace.
import { install, removeNpmInstall } from './lib/install.mjs';
import { everything } from './lib/needs.mjs';
import { pnpm } from './lib/toolchain.mjs';

const args = process.argv.slice(2);

// An install from the lockfile would fail after a package.json was edited, just when `install` is wanted.
if (args[0] === 'install') removeNpmInstall();
else install(everything());
pnpm(args);
