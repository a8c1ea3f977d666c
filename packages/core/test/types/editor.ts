import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const FILE = here('./open-in-editor.ts');
const CURSOR = '‸';

/** A file open in an editor, in a project whose `@cribble/core` is `entry`, relative to the package. */
export function openEditor(entry: string, extraOptions: ts.CompilerOptions = {}) {
  const core = here(`../../${entry}`);
  if (!ts.sys.fileExists(core)) throw new Error(`${entry} is missing. Build the package first.`);
  let text = '';
  let version = 0;
  const read = (file: string) => (file === FILE ? text : ts.sys.readFile(file));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.es2022.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
      types: [],
      allowImportingTsExtensions: true,
      noEmit: true,
      paths: { '@cribble/core': [core] },
      ...extraOptions,
    }),
    getScriptFileNames: () => [FILE],
    getScriptVersion: (file) => (file === FILE ? String(version) : '0'),
    getScriptSnapshot: (file) => {
      const content = read(file);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => here('.'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (file) => file === FILE || ts.sys.fileExists(file),
    readFile: read,
  });

  /** Replaces the file's text, and returns where `‸` stood. */
  function type(code: string) {
    const marked = `import { filter } from '@cribble/core';\nimport { users } from './rows.ts';\n${code}`;
    text = marked.replace(CURSOR, '');
    version++;
    return marked.indexOf(CURSOR);
  }

  const entriesAt = (cursor: number) => service.getCompletionsAtPosition(FILE, cursor, {})?.entries ?? [];

  return {
    completions: (code: string) =>
      entriesAt(type(code))
        .map((entry) => entry.name.replaceAll('"', ''))
        .sort(),

    /** The doc comment of each completion. */
    docs(code: string) {
      const cursor = type(code);
      return Object.fromEntries(
        entriesAt(cursor).map(({ name }) => {
          const details = service.getCompletionEntryDetails(FILE, cursor, name, {}, undefined, {}, undefined);
          return [name, ts.displayPartsToString(details?.documentation)];
        }),
      );
    },

    errors(code: string) {
      type(code);
      return service.getSemanticDiagnostics(FILE).map(({ start = 0, length = 0, messageText }) => ({
        underlined: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },

    /** The compiler's work on the file, counted in type instantiations: unlike time, the same on every machine. */
    work: () => service.getProgram()!.getInstantiationCount(),
  };
}
