// Emits the core's declarations file by file, for ESM and CJS. In a bundle the parts of the public types would have no
// name that a user's own declarations could refer to.
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { coreSubpaths } from './lib/manifests.mjs';
import { publishedPackages } from './lib/workspace.mjs';

const [{ folder, manifest }] = publishedPackages();
const [rootDir, outDir] = [join(folder, 'src'), join(folder, 'dist')];
const entries = ['.', ...coreSubpaths(manifest)].map((name) => join(rootDir, name, 'index.ts'));

const { options } = ts.getParsedCommandLineOfConfigFile(
  join(folder, 'tsconfig.json'),
  // The `typecheck` script does the checking.
  { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir, outDir },
  ts.sys,
);

const withExtension = (text, extension) =>
  text.replace(/((?:from |import\(?) ?["']\.[^"']*)\.ts(["'])/g, `$1${extension}$2`);

function writeBothFormats(file, emitted) {
  // Without `export {}` a declaration file exports all that it declares, so `internal/*` can name each type.
  const isInternal = dirname(file).replaceAll('/', sep) === join(outDir, 'types');
  const text = isInternal ? emitted.replace(/^export \{\};\s*$/m, '') : emitted;
  ts.sys.writeFile(file, withExtension(text, '.js'));
  ts.sys.writeFile(file.replace(/\.ts$/, '.cts'), withExtension(text, '.cjs'));
}

const { diagnostics } = ts.createProgram(entries, options).emit(undefined, writeBothFormats);
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
