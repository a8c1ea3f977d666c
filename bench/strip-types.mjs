// Lets Node 20 run the benchmarks' TypeScript, as later versions do by themselves.
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

// Node loads this file again on another thread, and calls `load` there.
if (isMainThread) register(import.meta.url);

export async function load(url, context, nextLoad) {
  if (!url.endsWith('.ts')) return nextLoad(url, context);
  const { default: ts } = await import('typescript');
  const { outputText } = ts.transpileModule(await readFile(new URL(url), 'utf8'), {
    compilerOptions: { target: 'esnext', module: 'esnext' },
  });
  return { format: 'module', source: outputText, shortCircuit: true };
}
