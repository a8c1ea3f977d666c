// Usage: node scripts/task.mjs <task> [folder...] [--option-of-turbo...]
// Runs a task of turbo.json in the projects that have a script of that name, and installs only what they need.
// Folders narrow it to the projects within them.
import { resolve, sep } from 'node:path';
import { install } from './lib/install.mjs';
import { needsToBuild, needsToTest, ROOT_PROJECT } from './lib/needs.mjs';
import { pnpm, workspaceProjects } from './lib/toolchain.mjs';
import { root } from './lib/workspace.mjs';

const [task, ...args] = process.argv.slice(2);
const options = args.filter((arg) => arg.startsWith('-'));
const folders = args.filter((arg) => !arg.startsWith('-'));

const candidates = workspaceProjects().filter(
  ({ name, manifest }) => name !== ROOT_PROJECT && manifest.scripts?.[task],
);

function projectsWithin(folder) {
  const found = candidates.filter((project) => (project.folder + sep).startsWith(resolve(root, folder) + sep));
  if (found.length === 0) {
    console.error(`No project in "${folder}" has a script named "${task}".`);
    process.exit(1);
  }
  return found.map(({ name }) => name);
}

const names = (folders.length > 0 ? folders : ['.']).flatMap(projectsWithin);
install(names.flatMap(task === 'build' || task === 'start' ? needsToBuild : needsToTest));
pnpm(['turbo', 'run', task, ...names.map((name) => `--filter=${name}`), ...options]);
