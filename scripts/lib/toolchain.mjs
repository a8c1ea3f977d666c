import { delimiter, join, resolve } from 'node:path';
import { capture, run } from './process.mjs';
import { installFrom, isInstalledFrom } from './stamp.mjs';
import { readManifest, root } from './workspace.mjs';

const toolchain = join(root, 'toolchain');
const pathVariable = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';

const toolOptions = {
  cwd: root,
  env: {
    ...process.env,
    [pathVariable]: join(toolchain, 'node_modules', '.bin') + delimiter + process.env[pathVariable],
    TURBO_TELEMETRY_DISABLED: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    NG_CLI_ANALYTICS: 'false',
    // pnpm's install runs `prepare`, which would take this for another project's install and start over.
    npm_config_local_prefix: undefined,
  },
};

function installToolchain() {
  const lockfile = join(toolchain, 'package-lock.json');
  if (isInstalledFrom(lockfile)) return;
  installFrom(lockfile, () => run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: toolchain }));
}

/** Runs the toolchain's pnpm, on the toolchain's Node. */
export function pnpm(args) {
  installToolchain();
  run('pnpm', args, toolOptions);
}

let projects;

/** The projects of pnpm-workspace.yaml and the root, each with its `name`, `folder` and `manifest`. */
export function workspaceProjects() {
  if (projects === undefined) {
    installToolchain();
    const listed = JSON.parse(capture('pnpm', ['list', '--recursive', '--depth=-1', '--json'], toolOptions));
    projects = listed.map(({ name, path }) => ({ name, folder: resolve(path), manifest: readManifest(path) }));
  }
  return projects;
}
