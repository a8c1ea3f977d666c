import {
  OBJECT,
  objectOr,
  oneOf,
  problem,
  recordOf,
  shape,
  validator,
  type Validator,
} from '../../expression/validators.ts';
import { definedKeys, isString } from '../../base/values.ts';

const SCALAR_TYPES = ['number', 'text', 'boolean', 'timestamp', 'date'];

export const NAME: Validator = /* @__PURE__ */ validator(
  (name) => isString(name) && /^[^\0]+$/.test(name),
  'a name without NUL',
);

function columnValidator(): Validator {
  const type = oneOf(...SCALAR_TYPES, ...SCALAR_TYPES.map((scalar) => `${scalar}[]`), 'jsonb');
  return objectOr(shape({ column: NAME, type }, { required: ['column', 'type'] }), type);
}

/** An object whose keys are names, and whose values are all valid. */
function byName(entry: Validator): Validator {
  return (record) => OBJECT(record) ?? definedKeys(record).map(NAME).find(Boolean) ?? recordOf(entry)(record);
}

/** A pair is never left out for being `undefined`, as the relation would then hold the rows of others. */
function checkJoinColumns(on: unknown): ReturnType<Validator> {
  const found = byName(NAME)(on);
  if (found) return found;
  const pairs = Object.entries(on as object);
  const unpaired = pairs.find(([, inner]) => inner === undefined);
  if (unpaired) return problem(`pairs ${unpaired[0]} with nothing. Name a column of the related table.`);
  return pairs.length === 0 ? problem('needs a pair of columns.') : undefined;
}

const MAX_RELATION_DEPTH = 8;

/** Validates the schema's own table at depth 0, and a related table below that. */
function tableValidator(depth: number): Validator {
  const relations: Validator = (value) =>
    depth < MAX_RELATION_DEPTH
      ? byName(tableValidator(depth + 1))(value)
      : problem(`nests more than ${MAX_RELATION_DEPTH} relations.`);
  const common = { table: NAME, columns: byName(columnValidator()), relations, key: NAME };
  if (depth === 0) return shape(common, { required: ['table', 'columns'] });
  return shape({ on: checkJoinColumns, ...common }, { required: ['on', 'table', 'columns'] });
}

export const SCHEMA: Validator = (schema) => tableValidator(0)(schema);
