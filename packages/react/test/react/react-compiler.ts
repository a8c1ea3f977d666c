import { transformSync } from '@babel/core';

/** Runs React Compiler, and throws where it would quietly leave a function as it is. */
export function compile(code: string, filename: string): string {
  return transformSync(code, {
    filename,
    configFile: false,
    parserOpts: { plugins: ['typescript', 'jsx'] },
    plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
  })!.code!;
}
