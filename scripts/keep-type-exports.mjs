// Run in an adapter after tsup, whose declarations turn `export type *` into `export *`. That would let a user import
// any function of the core from the adapter, and find it missing only at run time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

for (const name of readdirSync('dist').filter((file) => /\.d\.c?ts$/.test(file))) {
  const file = `dist/${name}`;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replaceAll(/^export \* from (?='@cribble\/core)/gm, 'export type * from '),
  );
}
