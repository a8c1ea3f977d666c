import { copyBits, emptyBitmap, type Bitmap } from '../bitmap.ts';

/** Neighbouring rows that two arrays share. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** How a new array of rows differs from an old one. A row that has moved counts as removed and added again. */
export interface Change {
  /** In rising order in both arrays, so the rows that are kept also keep their order. */
  readonly runs: readonly Run[];
  /** The positions of the new array that no run covers. */
  readonly added: readonly number[];
  readonly oldCount: number;
  readonly newCount: number;
  /** How many rows were added or removed, whichever is more. */
  readonly size: number;
}

/** The positions up to `count` that no run covers on one side. */
function gapsIn(runs: readonly Run[], side: 'from' | 'to', count: number): number[] {
  const gaps: number[] = [];
  let position = 0;
  for (const run of runs) {
    for (; position < run[side]; position++) gaps.push(position);
    position += run.length;
  }
  for (; position < count; position++) gaps.push(position);
  return gaps;
}

export const removedBy = ({ runs, oldCount }: Change): number[] => gapsIn(runs, 'from', oldCount);

function changeOf(runs: readonly Run[], oldCount: number, newCount: number): Change {
  const added = gapsIn(runs, 'to', newCount);
  return { runs, added, oldCount, newCount, size: added.length + Math.max(0, oldCount - newCount) };
}

/** Past this many changed rows, building afresh is cheaper than following them. */
export const largeChange = (rowCount: number): number => Math.max(64, rowCount / 16);

type Rows = readonly unknown[];

/** The nearest pair of positions, from these on, that hold the same row. It looks `reach` rows ahead in each array. */
function nextCommonRow(old: Rows, rows: Rows, from: number, to: number, reach: number): [number, number] | undefined {
  const passedInOld = new Map<unknown, number>();
  const passedInNew = new Map<unknown, number>();
  for (let ahead = 0; ahead <= reach; ahead++) {
    const [oldAt, newAt] = [from + ahead, to + ahead];
    if (oldAt >= old.length && newAt >= rows.length) return [old.length, rows.length];
    if (oldAt < old.length) passedInOld.set(old[oldAt], oldAt);
    if (newAt < rows.length) passedInNew.set(rows[newAt], newAt);
    if (newAt < rows.length && passedInOld.has(rows[newAt])) return [passedInOld.get(rows[newAt])!, newAt];
    if (oldAt < old.length && passedInNew.has(old[oldAt])) return [oldAt, passedInNew.get(old[oldAt])!];
  }
  return undefined;
}

function commonLength(old: Rows, rows: Rows, from: number, to: number): number {
  const most = Math.min(old.length - from, rows.length - to);
  let length = 0;
  while (length < most && old[from + length] === rows[to + length]) length += 1;
  return length;
}

/** Compares rows by identity, in one pass. It gives up, with `undefined`, at a large change. */
export function changeBetween(old: Rows, rows: Rows): Change | undefined {
  const runs: Run[] = [];
  let reach = largeChange(rows.length);
  let from = 0;
  let to = 0;
  while (from < old.length || to < rows.length) {
    const length = commonLength(old, rows, from, to);
    if (length > 0) runs.push({ from, to, length });
    const next = nextCommonRow(old, rows, from + length, to + length, reach);
    if (!next) return undefined;
    // A Map finds a row that is `NaN`, which `===` does not, and then the arrays would never move on.
    if (length === 0 && next[0] === from && next[1] === to) return undefined;
    reach -= Math.max(next[0] - from, next[1] - to) - length;
    [from, to] = next;
  }
  return changeOf(runs, old.length, rows.length);
}

/** The change that replaces or removes the rows at some rising positions, and perhaps appends others. */
export function changeAt(
  edits: readonly { position: number; isRemoval: boolean }[],
  oldCount: number,
  newCount: number,
): Change {
  const runs: Run[] = [];
  let from = 0;
  let removed = 0;
  for (const { position, isRemoval } of [...edits, { position: oldCount, isRemoval: false }]) {
    if (position > from) runs.push({ from, to: from - removed, length: position - from });
    from = position + 1;
    if (isRemoval) removed += 1;
  }
  return changeOf(runs, oldCount, newCount);
}

/** One change and then another. */
export function compose(first: Change | undefined, second: Change): Change {
  if (!first) return second;
  const runs: Run[] = [];
  let at = 0;
  for (const later of second.runs) {
    const laterEnd = later.from + later.length;
    for (; at < first.runs.length && first.runs[at]!.to < laterEnd; at++) {
      const earlier = first.runs[at]!;
      const earlierEnd = earlier.to + earlier.length;
      const start = Math.max(earlier.to, later.from);
      const length = Math.min(earlierEnd, laterEnd) - start;
      if (length > 0) runs.push({ from: earlier.from + start - earlier.to, to: later.to + start - later.from, length });
      // The rest of it may meet the next run.
      if (earlierEnd > laterEnd) break;
    }
  }
  return changeOf(runs, first.oldCount, second.newCount);
}

/** Some old rows at their new positions, without those that were removed. */
export function toNewRows(bitmap: Bitmap, { runs, newCount }: Change): Bitmap {
  const moved = emptyBitmap(newCount);
  for (const { from, to, length } of runs) copyBits(bitmap, from, moved, to, length);
  return moved;
}

/** Some new rows at their old positions, without those that were added. */
export function toOldRows(bitmap: Bitmap, { runs, oldCount }: Change): Bitmap {
  const moved = emptyBitmap(oldCount);
  for (const { from, to, length } of runs) copyBits(bitmap, to, moved, from, length);
  return moved;
}

function positionAcross(position: number, runs: readonly Run[], side: 'from' | 'to'): number {
  let low = 0;
  let high = runs.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const { from, to, length } = runs[middle]!;
    const offset = position - (side === 'from' ? from : to);
    if (offset < 0) high = middle;
    else if (offset >= length) low = middle + 1;
    else return (side === 'from' ? to : from) + offset;
  }
  return -1;
}

/** Where an old row stands now, or -1 if it was removed. */
export const newPosition = (position: number, { runs }: Change): number => positionAcross(position, runs, 'from');

/** Where a row stood before, or -1 if it was added. */
export const oldPosition = (position: number, { runs }: Change): number => positionAcross(position, runs, 'to');
