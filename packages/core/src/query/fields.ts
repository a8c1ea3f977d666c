import { EVERY_KEY, joinPath, splitPath, type Path } from '../expression/path.ts';
import { show } from '../base/print.ts';
import {
  checkOption,
  oneOf,
  problemAtKeys,
  recordOf,
  shape,
  validator,
  type Validator,
} from '../expression/validators.ts';
import { didYouMean } from '../base/suggest.ts';
import { definedKeys, isObject, isPlainObject, isString } from '../base/values.ts';
import { checkLimit, fail } from './errors.ts';
import { splitToken, type Token } from './scanner.ts';
import type { QueryOptions, ScalarType } from './types.ts';

export type Kind = 'text' | 'number' | 'boolean' | 'date';

/** A field as a query names it. Without a `kind`, the look of each value decides. */
export interface Field {
  readonly key: string;
  readonly kind?: Kind | undefined;
}

/** An entry of the `fields` option. */
export interface KnownField {
  readonly path: Path;
  readonly kind: Kind | undefined;
}

const KINDS: Record<ScalarType, Kind> = {
  text: 'text',
  string: 'text',
  number: 'number',
  boolean: 'boolean',
  date: 'date',
  timestamp: 'date',
};

const TYPE_NAME = oneOf(...Object.keys(KINDS).flatMap((scalar) => [scalar, `${scalar}[]`]), 'jsonb');
const PLAIN_OBJECT = validator(isPlainObject, 'an object such as { age: "number" }');

/** A type's name, or an object that has it as `type`. Other keys are ignored, so that a SQL schema's columns fit. */
const FIELD_TYPE: Validator = (entry) =>
  isObject(entry) ? problemAtKeys(entry, ['type'], () => TYPE_NAME) : TYPE_NAME(entry);

const OPTIONS = shape({ fields: (fields) => PLAIN_OBJECT(fields) ?? recordOf(FIELD_TYPE)(fields) });

/** Validates the options, and returns their fields. */
export function readFields(options: QueryOptions | undefined): KnownField[] | undefined {
  checkOption('options', options ?? {}, OPTIONS);
  const fields = options?.fields;
  if (!fields) return undefined;
  return definedKeys(fields).map((key) => {
    const entry = fields[key]!;
    const scalar = (isString(entry) ? entry : entry.type).replace('[]', '');
    return { path: splitPath(key), kind: KINDS[scalar as ScalarType] };
  });
}

function pathOf(name: Token): Path {
  const segments = splitToken(name, '.');
  checkLimit('parts in one name', segments.length, name.position);
  if (segments.includes(''))
    fail(
      name.position,
      `The name ${show(name.text)} has an empty part. Write it as in home.city, or put it in quotes.`,
    );
  return segments;
}

const covers = (known: KnownField, path: Path): boolean =>
  (known.kind ? path.length === known.path.length : path.length >= known.path.length) &&
  known.path.every((segment, at) => segment === EVERY_KEY || segment === path[at]);

/** The field that a name stands for. A name that `known` lacks is an error. */
export function findField(name: Token, known: readonly KnownField[] | undefined): Field {
  const path = pathOf(name);
  const key = joinPath(path);
  if (!known) return { key };
  const covering = known.filter((field) => covers(field, path));
  const field = covering.find((one) => joinPath(one.path) === key) ?? covering.find((one) => one.kind) ?? covering[0];
  if (field) return { key, kind: field.kind };
  const names = known.map((one) => one.path.map((segment) => segment ?? '*').join('.'));
  const search = 'search for the text, put all of it in quotes.';
  const cure =
    didYouMean(name.text, names) ||
    (names.length && names.length <= 20 ? `Use one of ${names.join(', ')}. To ${search}` : `To ${search}`);
  return fail(name.position, `There is no field ${show(name.text)}. ${cure}`, 'NOT_ALLOWED', key);
}
