import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { everything } from './needs.mjs';
import { installFrom, isInstalledFrom } from './stamp.mjs';
import { pnpm, workspaceProjects } from './toolchain.mjs';
import { root } from './workspace.mjs';

const lockfile = join(root, 'pnpm-lock.yaml');

const isPresent = ({ project, name }) => existsSync(join(project.folder, 'node_modules', name));

/** pnpm's selectors for the needs of one project. `:dev` keeps the command within the length that Windows allows. */
function selectorsFor(project, needs) {
  const names = [...new Set(needs.filter((need) => need.project === project).map(({ name }) => name))];
  const devNames = Object.keys(project.manifest.devDependencies ?? {});
  const hasAllDev = devNames.length > 0 && devNames.every((name) => names.includes(name));
  const selected = hasAllDev ? [':dev', ...names.filter((name) => !devNames.includes(name))] : names;
  return selected.map((name) => `--filter=${project.name}>${name}`);
}

/** `npm install` lays the folder out in its own way, at versions that the lockfile does not hold. */
export function removeNpmInstall() {
  const modules = join(root, 'node_modules');
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
}

/** Adds `needs` to what is installed, and brings all of it in step with the lockfile. */
export function install(needs) {
  removeNpmInstall();
  if (isInstalledFrom(lockfile) && needs.every(isPresent)) return;

  // pnpm unlinks what a filtered install leaves out, so what is already there is asked for again.
  const wanted = [...needs, ...everything().filter(isPresent)];
  const filters = workspaceProjects().flatMap((project) => selectorsFor(project, wanted));
  installFrom(lockfile, () => pnpm(['install', '--frozen-lockfile', ...filters]));
}
