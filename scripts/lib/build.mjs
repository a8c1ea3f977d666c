import { installTools, pnpm } from './toolchain.mjs';
import { publishedPackages, readManifest, root } from './workspace.mjs';

/** Builds the published packages, and installs nothing that only the playground or the checks need. */
export function buildPackages() {
  const filters = publishedPackages().map(({ manifest }) => `--filter=${manifest.name}`);
  installTools([`--filter=${readManifest(root).name}`, ...filters]);
  pnpm(['turbo', 'run', 'build', '--output-logs=errors-only', ...filters]);
}
