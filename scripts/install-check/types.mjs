import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from '../lib/process.mjs';
import { root } from '../lib/workspace.mjs';
import { frameworks } from './frameworks.mjs';
import { routers } from './routers.mjs';

const useCore = (core) => `
import { filter, omitEmpty, typedFilter } from '${core}';
import type { Expression, FilterOptions, ObjectExpression } from '${core}';

declare module '${core}' {
  interface CustomOperators<V> {
    $even: V extends number ? boolean : never;
  }
}

export interface City { name: string; population: number }
declare const cities: City[];

export const even: City[] = filter(cities, { population: { $even: true } });
// @ts-expect-error not for text
filter(cities, { name: { $even: true } });

// The declarations of these have to name the parts of the public types.
export const pruned = omitEmpty({ name: '', population: { $gt: 1 } });
export const filterCities = filter<City>;
export const strictFilter = <T,>() => typedFilter<T>;
export const prune = <T,>(expression: Expression<T>) => omitEmpty(expression);
export const orAll = (expression: Expression<City>) => expression ?? {};
export const named = (expression: ObjectExpression<City>) => ({ ...expression, name: 'Bern' });
export const firstOnly = (options: FilterOptions<City>) => ({ ...options, limit: 1 });
`;

function useEntry({ specifier, name }, index, entries) {
  const entry = `entry${index}`;
  const imported = `import * as ${entry} from '${specifier}';\n`;
  if (routers[name]) {
    const { framework, hook = 'useRouterUrl' } = routers[name];
    const adapter = `entry${entries.findIndex((other) => other.name === framework)}`;
    const listing = `${adapter}.${hook.replace('RouterUrl', 'Listing')}`;
    return `${imported}
export const bridge${index} = () => ${entry}.${hook}({ shallow: false });
${listing}(cities, { syncUrl: bridge${index}() });
// @ts-expect-error no such option
${entry}.${hook}({ shalow: false });
`;
  }
  if (!frameworks[name]) return `${imported}export { ${entry} };\n`;
  const hook = `${entry}.${frameworks[name].hook ?? 'useFilter'}`;
  return `${imported}
export const ${name}Cities = () => ({ ...${hook}(cities, { population: { $even: true } }) });
export const ${name}Rows = <T,>(rows: T[]) => ${hook}(rows, {});
// @ts-expect-error an adapter offers the core's types, and not all of its functions
void ${entry}.filterDebug;
// @ts-expect-error no such field
${hook}(cities, { nmae: 'Bern' });
`;
}

/** Compiles a user's module, with its declarations, as ESM and as CJS. attw covers the other ways to resolve types. */
export function checkTypes(project, entries) {
  const files = Object.entries({ import: 'user.mts', require: 'user.cts' }).map(([format, file]) => {
    const offered = entries.filter(({ formats }) => formats.includes(format));
    writeFileSync(join(project, file), useCore(entries[0].specifier) + offered.map(useEntry).join(''));
    return file;
  });
  const flags = '--strict --module nodenext --declaration --emitDeclarationOnly --skipLibCheck'.split(' ');
  capture(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...files], { cwd: project });
}
