import { fileURLToPath } from 'node:url';

const coreSource = fileURLToPath(new URL('../packages/core/src/', import.meta.url));

/** Points the core's entries at their source, so that a test needs no build. */
export const sourceAliases = [
  { find: /^@cribble\/core$/, replacement: `${coreSource}index.ts` },
  { find: /^@cribble\/core\/([a-z]+)$/, replacement: `${coreSource}$1/index.ts` },
];
