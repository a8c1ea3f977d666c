#!/usr/bin/env node
// Runs pnpm with the given arguments on a machine that has only Node 20 and npm.
// It first installs the Node and pnpm of toolchain/, then the workspace, if they are out of date.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const toolchain = join(root, 'toolchain');
const isWindows = process.platform === 'win32';
const pathVariable = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';

const toolEnvironment = {
  ...process.env,
  [pathVariable]: join(toolchain, 'node_modules', '.bin') + delimiter + process.env[pathVariable],
  TURBO_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
};

function run(command, args, cwd, env) {
  const { status, error } = spawnSync(command, args, { cwd, env, stdio: 'inherit', shell: isWindows });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function installIfOutdated(folder, lockfile, install) {
  const stamp = join(folder, 'node_modules', '.cribble-installed');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, lockfile)))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  install();
  writeFileSync(stamp, hash);
}

installIfOutdated(toolchain, 'package-lock.json', () => run('npm', ['ci'], toolchain, process.env));
installIfOutdated(root, 'pnpm-lock.yaml', () => run('pnpm', ['install', '--frozen-lockfile'], root, toolEnvironment));
run('pnpm', process.argv.slice(2), root, toolEnvironment);
