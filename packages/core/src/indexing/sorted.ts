/** The first place in rising numbers whose number is at least `value`. */
export function lowerBound(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = midpoint(low, high);
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A shift keeps this in integer arithmetic. Building a column searches once for each row. */
const midpoint = (low: number, high: number): number => (low + high) >>> 1;

/** The first place in distinct rising numbers whose number is greater than `value`. */
export function upperBound(sorted: Float64Array, value: number): number {
  const place = lowerBound(sorted, value);
  return sorted[place] === value ? place + 1 : place;
}

/** The distinct numbers in rising order. `NaN` must not be among them. */
export function sortedDistinct(numbers: ArrayLike<number>): Float64Array {
  const sorted = new Float64Array(numbers).sort();
  let size = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (size > 0 && sorted[at] === sorted[size - 1]) continue;
    sorted[size] = sorted[at]!;
    size += 1;
  }
  return sorted.slice(0, size);
}

/** Items grouped by a small whole key: those with key `k` are `items[starts[k]]` up to `items[starts[k + 1]]`. */
export interface Groups {
  readonly items: Uint32Array;
  readonly starts: Uint32Array;
}

/** A counting sort. Within a group, items keep their order. */
export function groupBy(items: ArrayLike<number>, keys: ArrayLike<number>, keyCount: number): Groups {
  const starts = new Uint32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) starts[keys[at]! + 1]! += 1;
  for (let key = 0; key < keyCount; key++) starts[key + 1]! += starts[key]!;
  const next = starts.slice();
  const grouped = new Uint32Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    grouped[next[key]!] = items[at]!;
    next[key]! += 1;
  }
  return { items: grouped, starts };
}
