import { declarationIn, type DeclaredField } from '../expression/declaration.ts';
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
import type { FieldTypes, QueryOptions, ScalarType } from './types.ts';

export type Kind = 'text' | 'number' | 'boolean' | 'date' | 'point';

/** A field as a query names it. Without a `kind`, that of each value is inferred from its text. */
export interface Field {
  readonly key: string;
  readonly kind?: Kind | undefined;
  readonly declared?: DeclaredField | undefined;
}

/** An entry of the `fields` option. */
export interface KnownField {
  readonly path: Path;
  readonly kind: Kind | undefined;
  readonly declared?: DeclaredField;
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

const FIELD_TYPES: Validator = (fields) => PLAIN_OBJECT(fields) ?? recordOf(FIELD_TYPE)(fields);

const OPTIONS = shape({ fields: (fields) => (declarationIn(fields) ? undefined : FIELD_TYPES(fields)) });

function fromDeclared(declared: DeclaredField): KnownField {
  const { path, type } = declared;
  if (type === 'jsonb') return { path, kind: undefined, declared };
  return { path, kind: type === 'point' ? type : KINDS[type], declared };
}

/** Validates the options, and returns their fields. */
export function readFields(options: QueryOptions | undefined): KnownField[] | undefined {
  checkOption('options', options ?? {}, OPTIONS);
  const declaration = declarationIn(options?.fields);
  if (declaration) return declaration.fields.map(fromDeclared);
  const fields = options?.fields as FieldTypes | undefined;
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
  if (segments.includes('')) {
    const message = `The name ${show(name.text)} has an empty part. Write it as in home.city, or put it in quotes.`;
    fail(name.position, message);
  }
  return segments;
}

/** Whether a path is a known field's. A `'jsonb'` field, which has no kind, also covers the paths below it. */
function covers(known: KnownField, path: Path): boolean {
  const hasFittingLength = known.kind ? path.length === known.path.length : path.length >= known.path.length;
  return hasFittingLength && known.path.every((segment, index) => segment === EVERY_KEY || segment === path[index]);
}

const MAX_NAMES_IN_HINT = 20;

function unknownFieldHint(name: string, known: readonly KnownField[]): string {
  const names = known.map(({ path }) => path.map((segment) => (segment === EVERY_KEY ? '*' : segment)).join('.'));
  const suggestion = didYouMean(name, names);
  if (suggestion) return suggestion;
  const howToSearch = 'To search for the text, put all of it in quotes.';
  const canList = names.length > 0 && names.length <= MAX_NAMES_IN_HINT;
  return canList ? `Use one of ${names.join(', ')}. ${howToSearch}` : howToSearch;
}

/** The field that a name stands for. A name that `known` lacks is an error. */
export function findField(name: Token, known: readonly KnownField[] | undefined): Field {
  const path = pathOf(name);
  const key = joinPath(path);
  if (!known) return { key };

  const covering = known.filter((field) => covers(field, path));
  if (covering.length === 0) {
    const message = `There is no field ${show(name.text)}. ${unknownFieldHint(name.text, known)}`;
    fail(name.position, message, 'NOT_ALLOWED', key);
  }
  const exact = covering.find((field) => joinPath(field.path) === key);
  const typed = covering.find((field) => field.kind !== undefined);
  const { kind, declared } = exact ?? typed ?? covering[0]!;
  return { key, kind, declared };
}
