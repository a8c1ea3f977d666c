// A search of the whole row, or a path with a `*`, meets declared fields on its way. It gets a row in which they are
// converted already: the row itself if they are clean, and else a copy of just the objects that hold them.
import { isMap, listIn } from '../base/collections.ts';
import { isNullish, isObject, isRecord, type Fields } from '../base/values.ts';
import { fieldsOfMap } from '../compile/deep.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { EVERY_KEY, isIndexSegment, type Path } from '../expression/path.ts';
import { isObviouslyClean, valueConverter, type Convert } from './convert.ts';

/** Arrays in arrays are cleaned this far down, which also ends a cycle. */
const MAX_LIST_LEVELS = 3;

function withValue(holder: Fields, key: string, convert: Convert): Fields {
  const value = holder[key];
  const converted = value === undefined ? value : convert(value);
  return Object.is(converted, value) ? holder : { ...holder, [key]: converted };
}

function cleanList(list: readonly unknown[], clean: (element: unknown, at: number) => unknown): readonly unknown[] {
  const cleaned = list.map(clean);
  return cleaned.every((element, at) => Object.is(element, list[at])) ? list : cleaned;
}

/** Makes the function that converts the values at a path below an object. */
function cleanerAt(path: Path, convert: Convert): Convert {
  if (path.length === 0) return convert;
  const [segment, ...rest] = path;
  const cleanRest = cleanerAt(rest, convert);
  // A row may have `maker.since` as one key.
  const dottedKey = rest.length > 0 && !path.includes(EVERY_KEY) ? path.join('.') : undefined;
  const namesPosition = segment === EVERY_KEY || isIndexSegment(segment);

  function clean(value: unknown, listLevels: number): unknown {
    if (!isObject(value)) return value;
    const list = listIn(value);
    if (list) {
      if (listLevels === 0) return value;
      return cleanList(list, (element, at) => {
        if (!namesPosition) return clean(element, listLevels - 1);
        return segment === EVERY_KEY || segment === String(at) ? cleanRest(element) : element;
      });
    }
    let holder = isMap(value) ? fieldsOfMap(value) : value;
    if (segment !== EVERY_KEY) holder = withValue(holder, segment!, cleanRest);
    else for (const key of Object.keys(holder)) holder = withValue(holder, key, cleanRest);
    return dottedKey === undefined ? holder : withValue(holder, dottedKey, convert);
  }
  return (value) => clean(value, MAX_LIST_LEVELS);
}

function isObviouslyCleanIn(row: unknown, { path, type, isList }: DeclaredField): boolean {
  let value = row;
  for (const segment of path) value = isRecord(value) && segment !== EVERY_KEY ? value[segment] : undefined;
  return value === null || (!isList && isObviouslyClean(value, type));
}

export function computedValueReader({ get, type, isList }: DeclaredField): Convert {
  const convertValue = valueConverter(type, isList);
  return (row) => (isNullish(row) ? undefined : convertValue(get!(row)));
}

/** Makes the function that gives a row with some fields converted, and the computed ones among them added. */
export function rowCleaner(fields: readonly DeclaredField[]): Convert {
  const stored = fields.filter(({ get }) => !get);
  const cleaners = stored.map(({ path, type, isList }) => cleanerAt(path, valueConverter(type, isList)));
  const computed = fields
    .filter(({ get }) => get)
    .map((field) => [field.path.join('.'), computedValueReader(field)] as const);
  return (row) => {
    let cleaned = row;
    for (let at = 0; at < stored.length; at++) {
      if (!isObviouslyCleanIn(row, stored[at]!)) cleaned = cleaners[at]!(cleaned);
    }
    if (computed.length === 0 || !isObject(cleaned)) return cleaned;
    const added = Object.fromEntries(computed.map(([key, read]) => [key, read(row)]));
    return { ...(isMap(cleaned) ? fieldsOfMap(cleaned) : cleaned), ...added };
  };
}
