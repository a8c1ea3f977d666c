import { install } from './install.mjs';
import { needsToBuild } from './needs.mjs';
import { pnpm } from './toolchain.mjs';
import { publishedPackages } from './workspace.mjs';

/** Builds the named projects, and installs only what that takes. */
export function build(names) {
  install(names.flatMap(needsToBuild));
  pnpm(['turbo', 'run', 'build', '--output-logs=errors-only', ...names.map((name) => `--filter=${name}`)]);
}

/** Builds the published packages. */
export function buildPackages() {
  build(publishedPackages().map(({ manifest }) => manifest.name));
}
