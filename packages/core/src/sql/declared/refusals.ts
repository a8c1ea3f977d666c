import { isPlainObject } from '../../base/values.ts';
import type { Leaf } from '../../expression/condition.ts';
import { EVERY_KEY, joinPath, type Path } from '../../expression/path.ts';
import { unsupported } from '../errors.ts';
import type { Field } from '../schema/fields.ts';
import type { Context } from '../values/slot.ts';

/** Whether the schema itself lists a path. It does not list those inside JSON. */
function isListed(field: Field | undefined, [key, ...rest]: Path): boolean {
  if (!field || key === undefined) return field !== undefined;
  if (field.kind === 'column') return false;
  const { fields } = field.kind === 'group' ? field : field.table.row;
  return isListed(fields.get(key ?? '*'), rest);
}

/** Refuses a computed field that has no column, and a `*` that stands for some declared fields and some others. */
export function checkDeclaredPath(path: Path, { settings, row }: Context): void {
  for (const field of settings.fields?.fields ?? []) {
    const isOnPath = field.get && field.path.every((key, at) => key === path[at]);
    if (isOnPath && !isListed(row, field.path)) {
      unsupported(`The computed field ${joinPath(field.path)}`, 'Give it a column, generated or in a view');
    }
  }
  const reader = path.includes(EVERY_KEY) ? settings.fields?.readerFor(path) : undefined;
  if (reader && !reader.field) unsupported('A * over declared fields', 'Name the fields, or declare this very path');
}

/** In memory, an object loses the keys whose values cannot be converted before it is compared. */
export function checkDeclaredOperand({ reader, operator, operand }: Leaf): void {
  const comparesObject = (operator === '$eq' || operator === '$in') && [operand].flat(2).some(isPlainObject);
  if (comparesObject && reader && (!reader.field || reader.field.type === 'point')) {
    unsupported('Equality with an object that holds declared values', 'Compare its fields one by one');
  }
}
