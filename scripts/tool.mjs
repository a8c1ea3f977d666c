// Usage: node scripts/tool.mjs <tool> [argument...]
// Installs and builds what a tool needs, and runs it on the toolchain's Node.
import { build, buildPackages } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { dependenciesOf, everything, needsToFormat, needsToLint, needsToTest } from './lib/needs.mjs';
import { pnpm } from './lib/toolchain.mjs';

const ofScripts = (...names) => dependenciesOf('@cribble/scripts', names);
const node = (file) => ['exec', 'node', file];

const tools = {
  eslint: { needs: needsToLint, command: ['exec', 'eslint'] },
  prettier: { needs: needsToFormat, command: ['exec', 'prettier'] },
  // It loads the configuration files of every project.
  knip: { needs: everything, command: node('scripts/node_modules/knip/bin/knip.js') },
  changeset: {
    needs: () => [...ofScripts('@changesets/cli'), ...needsToFormat()],
    command: node('scripts/node_modules/@changesets/cli/bin.js'),
  },
  api: {
    needs: () => ofScripts('@microsoft/api-extractor'),
    prepare: buildPackages,
    command: node('scripts/api-reports.mjs'),
  },
  size: {
    needs: () => ofScripts('size-limit', '@size-limit/preset-small-lib'),
    prepare: buildPackages,
    command: node('scripts/size-budgets.mjs'),
  },
  browsers: {
    needs: () => [
      ...ofScripts('eslint-plugin-es-x', 'eslint-plugin-compat', '@mdn/browser-compat-data'),
      ...needsToLint(),
    ],
    prepare: buildPackages,
    command: node('scripts/check-browsers.mjs'),
  },
  bench: {
    needs: () => needsToTest('@cribble/bench'),
    prepare: () => build(['@cribble/core', '@cribble/react']),
    command: ['--filter=@cribble/bench', 'bench'],
  },
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tools, name)) {
  console.error(`There is no tool "${name}". Choose one of ${Object.keys(tools).join(', ')}.`);
  process.exit(1);
}

const { needs, prepare, command } = tools[name];
install(needs());
prepare?.();
pnpm([...command, ...args]);
