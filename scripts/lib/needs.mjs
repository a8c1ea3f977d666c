// What each kind of work needs installed. A need is one direct dependency of one project: `{ project, name }`.
import { workspaceProjects } from './toolchain.mjs';

export const ROOT_PROJECT = 'cribble';

const ADAPTER = ['tsup', 'typescript', '@cribble/core'];

/**
 * The devDependencies, its own or the root's, that a project needs in order to be built, started or imported.
 * A project that is not listed gets all of its own.
 */
const BUILD_NEEDS = {
  '@cribble/core': ['tsup', 'typescript'],
  '@cribble/react': [...ADAPTER, 'react', '@types/react', 'preact'],
  '@cribble/vue': [...ADAPTER, 'vue'],
  '@cribble/svelte': [...ADAPTER, 'svelte', '@types/node'],
  '@cribble/solid': [...ADAPTER, 'solid-js'],
  '@cribble/angular': [
    ...ADAPTER,
    '@angular/core',
    '@angular/common',
    '@angular/router',
    '@angular/compiler',
    '@angular/compiler-cli',
  ],
  '@cribble/example-listing-server': ['vite', '@vitejs/plugin-react'],
  '@cribble/playground': [
    'vite',
    '@analogjs/vite-plugin-angular',
    '@angular/build',
    '@angular/compiler',
    '@angular/compiler-cli',
    '@cribble/cities',
    '@solidjs/vite-plugin',
    '@sveltejs/vite-plugin-svelte',
    '@vitejs/plugin-react',
    '@vitejs/plugin-vue',
    'shiki',
    'vega-datasets',
  ],
};

const findProject = (name) => workspaceProjects().find((project) => project.name === name);
const namesIn = (dependencies) => Object.keys(dependencies ?? {});

/** A project's dependencies and devDependencies. An optional peer is needed only if it is one of these too. */
const declaredBy = ({ manifest }) => namesIn({ ...manifest.dependencies, ...manifest.devDependencies });

/** The dependencies with these names. As in an import, one that the project does not declare is the root's. */
export function dependenciesOf(projectName, names) {
  const owners = [findProject(projectName), findProject(ROOT_PROJECT)];
  return names.map((name) => {
    const project = owners.find((owner) => declaredBy(owner).includes(name));
    if (!project) throw new Error(`${projectName} needs ${name}, which is in neither its package.json nor the root's.`);
    return { project, name };
  });
}

/** The named dependencies, and what it takes to build those that are projects of the workspace. */
function withBuilds(project, names) {
  const built = names.filter((name) => findProject(name));
  return [...dependenciesOf(project.name, names), ...built.flatMap(needsToBuild)];
}

/** What it takes to build or to start a project. */
export function needsToBuild(projectName) {
  const project = findProject(projectName);
  const tools = BUILD_NEEDS[projectName] ?? namesIn(project.manifest.devDependencies);
  return withBuilds(project, ['turbo', ...namesIn(project.manifest.dependencies), ...tools]);
}

const isLinter = (name) => name.includes('eslint') || name === 'globals';
const isFormatter = (name) => name.includes('prettier');
const rootTools = (isWanted) => dependenciesOf(ROOT_PROJECT, declaredBy(findProject(ROOT_PROJECT)).filter(isWanted));

export const needsToLint = () => rootTools(isLinter);
export const needsToFormat = () => rootTools(isFormatter);

/** What it takes to test or to type-check a project: all that it declares, and the tools that the root shares. */
export function needsToTest(projectName) {
  const project = findProject(projectName);
  return [...withBuilds(project, declaredBy(project)), ...rootTools((name) => !isLinter(name) && !isFormatter(name))];
}

export function everything() {
  return workspaceProjects().flatMap((project) => dependenciesOf(project.name, declaredBy(project)));
}
