import { compose, newPosition, oldPosition, type Change } from './change.ts';

/** How a list differs from an array. */
interface Patch<T> {
  readonly change: Change;
  /** The rows that the change adds, by position. */
  readonly added: ReadonlyMap<number, T>;
}

/** With more changed rows than this, a list gets an array of its own. */
const MAX_PATCH_SIZE = 64;

/**
 * The rows of one version of an index, which never change. Copying a large array costs more than a warm query, so an
 * edit shares the array of the version before it, and keeps its few differences beside it.
 */
export class RowList<T> {
  readonly length: number;
  private array: readonly T[];
  private patch: Patch<T> | undefined;

  constructor(array: readonly T[], patch?: Patch<T>) {
    this.length = patch ? patch.change.newCount : array.length;
    this.array = array;
    this.patch = patch;
  }

  at(position: number): T {
    const { array, patch } = this;
    if (!patch) return array[position]!;
    const old = oldPosition(position, patch.change);
    return old === -1 ? patch.added.get(position)! : array[old]!;
  }

  /** The rows at some positions. */
  pick(positions: ArrayLike<number>): T[] {
    const picked = new Array<T>(positions.length);
    for (let at = 0; at < positions.length; at++) picked[at] = this.at(positions[at]!);
    return picked;
  }

  /** The position of a row that the list has. */
  positionOf(row: T): number {
    const { array, patch } = this;
    if (!patch) return array.indexOf(row);
    for (const [position, added] of patch.added) {
      if (added === row) return position;
    }
    return newPosition(array.indexOf(row), patch.change);
  }

  /** Whether `toArray` costs nothing. */
  hasArray(): boolean {
    return this.patch === undefined;
  }

  toArray(): readonly T[] {
    const { array, patch } = this;
    if (!patch) return array;
    const rows = new Array<T>(this.length);
    for (const { from, to, length } of patch.change.runs) {
      for (let at = 0; at < length; at++) rows[to + at] = array[from + at]!;
    }
    for (const [position, row] of patch.added) rows[position] = row;
    this.array = rows;
    this.patch = undefined;
    return rows;
  }

  /** The list after a change, given the rows that it adds, in their order. */
  after(change: Change, rows: readonly T[]): RowList<T> {
    const added = new Map<number, T>(change.added.map((position, at) => [position, rows[at]!]));
    for (const [position, row] of this.patch?.added ?? []) {
      const moved = newPosition(position, change);
      if (moved !== -1) added.set(moved, row);
    }
    const patch = { change: compose(this.patch?.change, change), added };
    const list = new RowList(this.array, patch);
    if (patch.change.size > MAX_PATCH_SIZE) list.toArray();
    return list;
  }
}
