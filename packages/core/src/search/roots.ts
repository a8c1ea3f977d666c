import type { Declaration, Reader } from '../expression/declaration.ts';
import { splitPath, type Path } from '../expression/path.ts';
import type { WeightedField } from './fields.ts';

export interface FindOptions {
  /** Empty for the whole row. */
  readonly fields: readonly WeightedField[];
  readonly fuzzy: boolean;
  readonly maxDepth: number;
  readonly declaration: Declaration | undefined;
}

/** One of the places in a row that a search starts from. */
export interface Root {
  /** `undefined` for the whole row. */
  readonly field: string | undefined;
  readonly path: Path;
  readonly reader: Reader | undefined;
  readonly weight: number;
}

export function rootsOf({ fields, declaration }: FindOptions): Root[] {
  const searched = fields.length > 0 ? fields : [{ field: undefined, weight: 1 }];
  return searched.map(({ field, weight }) => {
    const path = field === undefined ? [] : splitPath(field);
    return { field, path, reader: declaration?.readerFor(path), weight };
  });
}
