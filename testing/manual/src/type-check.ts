import { resolve } from 'node:path';
import ts from 'typescript';
import { jsxPragma, type Example } from './examples.ts';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  // A component that is not exported would never be rendered.
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

const disk = ts.createCompilerHost(options);
/** Declarations are parsed once for all programs. */
const declarations = new Map<string, ts.SourceFile | undefined>();

function checkTogether(examples: Example[]): [Example, string[]][] {
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (file, version) => {
    const example = examples.find((candidate) => candidate.file === resolve(file));
    if (example) return ts.createSourceFile(file, jsxPragma(example) + example.code, version);
    if (!declarations.has(file)) declarations.set(file, disk.getSourceFile(file, version));
    return declarations.get(file);
  };
  const files = examples.map(({ file }) => file);
  const program = ts.createProgram(files, options, { ...disk, getSourceFile });
  return examples.map((example) => [
    example,
    ts.getPreEmitDiagnostics(program, program.getSourceFile(example.file)).map((d) => ts.formatDiagnostic(d, disk)),
  ]);
}

/** The type errors of each example. One that augments a module is checked alone, so that no other leans on it. */
export function typeErrors(examples: Example[]): Map<Example, string[]> {
  const augmenting = examples.filter(({ code }) => /^declare (module|global)/m.test(code));
  const others = examples.filter((example) => !augmenting.includes(example));
  return new Map([others, ...augmenting.map((example) => [example])].flatMap(checkTogether));
}
