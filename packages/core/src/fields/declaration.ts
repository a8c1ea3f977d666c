import { group, type Condition, type Leaf } from '../expression/condition.ts';
import type { Declaration, DeclaredField, Reader } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { validOperand } from '../expression/operand.ts';
import type { Operator } from '../expression/operator.ts';
import { EVERY_KEY, type Path } from '../expression/path.ts';
import { finalLeaf, type Scope } from '../expression/scope.ts';
import { operators } from '../operators/table.ts';
import { declaredLeaf } from './leaves.ts';
import { convertOperand } from './operands.ts';
import { follow, names, reaches } from './paths.ts';
import { cleaningReader, computedReader, storedReader } from './readers.ts';

type Parts = Pick<Leaf, 'deep' | 'inner'>;

const converts = (field: DeclaredField | undefined): field is DeclaredField =>
  field !== undefined && field.type !== 'jsonb';

// A class, so that the key of a query names it by its identity.
export class FieldDeclaration implements Declaration {
  readonly fields: readonly DeclaredField[];

  constructor(fields: readonly DeclaredField[]) {
    this.fields = fields;
  }

  fieldAt(path: Path): DeclaredField | undefined {
    const named = this.fields.filter((field) => names(path, field));
    return named.find((field) => !field.path.includes(EVERY_KEY)) ?? named[0];
  }

  private computedAt(path: Path): DeclaredField | undefined {
    return this.fields.find((field) => field.get && follow(field, path)?.ofField.length === 0);
  }

  readerFor(path: Path): Reader | undefined {
    const computed = this.computedAt(path);
    if (computed) return computedReader(path, computed);
    const field = this.fieldAt(path);
    if (converts(field)) return storedReader(path, field);
    const met = this.fields.filter((other) => (other.get || other.type !== 'jsonb') && reaches(path, other));
    return met.length > 0 ? cleaningReader(path, met) : undefined;
  }

  inside(path: Path): Declaration | undefined {
    const inner = this.fields.flatMap((field): DeclaredField[] => {
      const rest = follow(field, path);
      // `get` takes the row, so an element has no computed field. The elements of one are converted already.
      if (!rest || rest.ofPath.length > 0 || (field.get && rest.ofField.length > 0)) return [];
      const innerPath = rest.ofField[0] === EVERY_KEY ? rest.ofField.slice(1) : rest.ofField;
      const isList = field.isList && rest.ofField.length > 0;
      return [{ ...field, path: innerPath, isList, get: undefined, searchWeight: undefined }];
    });
    return inner.length > 0 ? new FieldDeclaration(inner) : undefined;
  }

  readOperand(operator: Operator, operand: unknown, scope: Scope): unknown {
    const isDeclared = scope.paths.some((path) => converts(this.fieldAt(path)));
    return isDeclared ? convertOperand(operator, operand, scope) : validOperand(operator, operand, scope);
  }

  /** Of the paths of an alias, those whose type cannot hold the operand are left out. */
  leaf(scope: Scope, operator: string, operand: unknown, parts: Parts): Condition {
    const conditions: Condition[] = [];
    let refusal: FilterError | undefined;
    for (const path of scope.paths) {
      try {
        conditions.push(this.leafAt({ ...scope, paths: [path] }, operator, operand, parts));
      } catch (error) {
        if (!(error instanceof FilterError) || error.code !== 'INVALID_OPERAND') throw error;
        refusal ??= error;
      }
    }
    if (refusal && conditions.length === 0) throw refusal;
    return group('or', conditions);
  }

  private leafAt(scope: Scope, name: string, operand: unknown, parts: Parts): Condition {
    const path = scope.paths[0]!;
    const operator = operators[name]!;
    const reader = this.readerFor(path);
    if (converts(reader?.field) && !parts.deep) {
      return declaredLeaf({ scope, reader, field: reader.field }, name, operand, parts);
    }

    // Beside a declared path of an alias, a bound has not been validated yet.
    if (['start', 'end', 'bounds'].includes(operator.takes!)) validOperand(operator, operand, scope);
    // A user's function gets the very object, and `$elemMatch` reads the fields of each element for itself.
    const takesObjectAsItIs = operator.arrays === 'whole' && !path.includes(EVERY_KEY) && !this.computedAt(path);
    return finalLeaf(scope, name, operand, { ...parts, reader: takesObjectAsItIs ? undefined : reader });
  }
}
