#!/usr/bin/env node
// Runs pnpm with the given arguments on a machine that has only Node 20 and npm.
// It first installs the Node and pnpm of toolchain/, then the workspace, if they are out of date.
import { installTools, pnpm } from './lib/toolchain.mjs';

installTools();
pnpm(process.argv.slice(2));
