import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { isTypeScript, jsxPragma, type Example } from './examples.ts';

/** Turns each `expr; // => value` into an assertion. Only a statement at the top is sure to run, so no other counts. */
function withAssertions({ name, file, code }: Example): string {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
  let asserted = code;
  for (const statement of source.statements.filter(ts.isExpressionStatement).reverse()) {
    const result = /^ *\/\/ => (.+)/.exec(code.slice(statement.end));
    if (!result) continue;
    const actual = statement.expression.getText(source);
    const assertion = `expectResult(${actual}, ${JSON.stringify(actual)}).toStrictEqual(${result[1]});`;
    asserted =
      asserted.slice(0, statement.getStart(source)) + assertion + asserted.slice(statement.end + result[0].length);
  }
  if (/\/\/\s*=>/.test(asserted)) throw new Error(`${name} shows a result that follows no top-level expression.`);
  return `${asserted}\nimport { expect as expectResult } from 'vitest';\n`;
}

/** Runs an example and asserts the results that it shows. Returns its exports, and the variables named in `expose`. */
export async function run(example: Example, expose: string[] = []): Promise<Record<string, unknown>> {
  const code = isTypeScript(example)
    ? `${jsxPragma(example)}${withAssertions(example)}export { ${expose.join(', ')} };\n`
    : example.code;
  // Test files run side by side, and must not write one file with different contents.
  const file = example.file.replace(/\.\w+\.\w+$/, (ending) => ['', ...expose].join('-') + ending);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  // Without its linker, Angular compiles packages and components as they load.
  if (example.framework === 'angular') await import('@angular/compiler');
  return (await import(/* @vite-ignore */ file)) as Record<string, unknown>;
}
