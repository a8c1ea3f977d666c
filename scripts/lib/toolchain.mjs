import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './process.mjs';
import { root } from './workspace.mjs';

const toolchain = join(root, 'toolchain');
const pathVariable = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';

const toolEnvironment = {
  ...process.env,
  [pathVariable]: join(toolchain, 'node_modules', '.bin') + delimiter + process.env[pathVariable],
  TURBO_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  // pnpm's install runs `prepare`, which would take this for another project's install and start over.
  npm_config_local_prefix: undefined,
};

/** Runs the toolchain's pnpm, on the toolchain's Node. */
export const pnpm = (args) => run('pnpm', args, { cwd: root, env: toolEnvironment });

/** A complete install serves any `part`, but an install of a part serves only that part. */
function installIfOutdated(folder, lockfile, install, part = '') {
  const stamp = join(folder, 'node_modules', '.cribble-installed');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, lockfile)))
    .digest('hex');
  if (existsSync(stamp) && [hash, hash + part].includes(readFileSync(stamp, 'utf8'))) return;
  install();
  writeFileSync(stamp, hash + part);
}

/** Installs the toolchain and the workspace if they are out of date. `filters` are pnpm's, and narrow the install. */
export function installTools(filters = []) {
  installIfOutdated(toolchain, 'package-lock.json', () =>
    run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: toolchain }),
  );

  // `npm install` lays the folder out in its own way, at versions that the lockfile does not hold.
  const modules = join(root, 'node_modules');
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });

  installIfOutdated(root, 'pnpm-lock.yaml', () => pnpm(['install', '--frozen-lockfile', ...filters]), filters.join());
}
