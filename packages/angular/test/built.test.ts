// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** Runs plain Node on one major version of Angular. Whatever it logs as an error or a warning fails the test. */
function node(major: string, ...parameters: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, ['--import=./test/built/resolve.mjs', ...parameters], {
    cwd: root,
    env: { ...process.env, ANGULAR: major },
    encoding: 'utf8',
    timeout: 120_000,
  });
  expect(stderr).toBe('');
  return stdout.trim();
}

/** Writes the app, and a component with a mistake, as a project that uses the built package. */
function createProject(major: string): string {
  const folder = join(root, '.angular', `app-${major}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const isOld = major === '17';
  const write = (name: string, source: string) =>
    writeFileSync(join(folder, name), isOld ? source.replaceAll('@Component({', '$& standalone: true,') : source);
  for (const name of readdirSync(join(root, 'test/app'))) write(name, read(`test/app/${name}`));
  write('mistake.ts', read('test/app/product-search.ts').replace('{ name: {', '{ nmae: {'));

  const oldPaths = ['common', 'common/http', 'core', 'core/primitives/signals'].map((name) => [
    `@angular/${name}`,
    [join(root, 'node_modules', name.replace(/^\w+/, 'angular-$&-17'))],
  ]);
  for (const entry of ['shop', 'mistake']) {
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      experimentalDecorators: true,
      target: 'ES2022',
      module: 'ES2022',
      moduleResolution: 'bundler',
      types: [],
      rootDir: '.',
      outDir: 'out',
      paths: isOld ? Object.fromEntries(oldPaths) : {},
    };
    const config = { files: [`${entry}.ts`], compilerOptions, angularCompilerOptions: { strictTemplates: true } };
    write(`${entry}.json`, JSON.stringify(config));
  }
  return folder;
}

describe.each(['17', '22'])('the built package on Angular %s', (major) => {
  const folder = createProject(major);
  const compile = (entry: string) => node(major, 'test/built/compile.mjs', join(folder, `${entry}.json`));

  test('an app compiles ahead of time, declarations included, and runs', () => {
    expect(compile('shop')).toBe('');
    const output = node(major, 'test/built/visit.mjs', join(folder, 'out/shop.js'));
    expect(JSON.parse(output.split('\n').at(-1)!)).toEqual({
      version: expect.stringMatching(`^${major}\\.3\\.`),
      first: ['Lamp 44', 20, 'Page 1 of 3'],
      inputs: ['2 2 2 2'],
      services: ['42 42 21'],
      onceStable: ['1 ordered'],
      turned: ['Lamp 24', 20, 'Page 2 of 3'],
      waiting: [true, 'Lamp 24', 20, 'Page 2 of 3'],
      piped: ['Lamp 1', 'Lamp 10', 'Lamp 11'],
      narrowed: ['Lamp 41', 3, 'Page 1 of 1'],
    });
  });

  test('a wrong field in a template is a compile error', () => {
    expect(compile('mistake')).toMatch(/error.*nmae/);
  });
});

test('the package has the public exports', () => {
  const script = "import '@angular/compiler'; console.log(Object.keys(await import('@cribble/angular')).join())";
  expect(node('22', '--input-type=module', '-e', script).split(',')).toEqual([
    'DebouncedFilterService',
    'FilterError',
    'FilterPipe',
    'FilterService',
    'PaginatedFilterService',
    'filter',
    'injectDebouncedFilter',
    'injectFilter',
    'injectFilteredState',
    'injectListing',
    'injectPaginatedFilter',
    'omitEmpty',
    'provideFilterOptions',
  ]);
});

test("the package is partially compiled, in the form that Angular's linker looks for", () => {
  const code = read('dist/fesm2022/cribble-angular.mjs');
  expect(code).toContain('ɵɵngDeclarePipe');
  expect(code).not.toContain('ɵɵdefine');
});

test.each(['product-list.ts', 'product-search.ts'])('the manual shows %s as it is tested', (name) => {
  expect(read('../../docs/angular.md')).toContain('```ts\n' + read(`test/app/${name}`) + '```');
});
