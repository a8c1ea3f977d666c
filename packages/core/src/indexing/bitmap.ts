/**
 * A set of row positions, one bit each, in words of 32. The bits past the last row are always clear.
 * `position >>> 5` is a position's word, and `1 << position` its bit there, since a shift counts modulo 32.
 */
export type Bitmap = Int32Array;

const ALL_BITS = -1;

export const emptyBitmap = (rowCount: number): Bitmap => new Int32Array(Math.ceil(rowCount / 32));

export const has = (bitmap: Bitmap, position: number): boolean => (bitmap[position >>> 5]! & (1 << position)) !== 0;

export function add(bitmap: Bitmap, position: number): void {
  bitmap[position >>> 5]! |= 1 << position;
}

export function fullBitmap(rowCount: number): Bitmap {
  const bitmap = emptyBitmap(rowCount).fill(ALL_BITS);
  const bitsInLastWord = rowCount % 32;
  if (bitsInLastWord > 0) bitmap[bitmap.length - 1] = 2 ** bitsInLastWord - 1;
  return bitmap;
}

export function intersection(left: Bitmap, right: Bitmap): Bitmap {
  const result = new Int32Array(left.length);
  for (let word = 0; word < left.length; word++) result[word] = left[word]! & right[word]!;
  return result;
}

export function union(left: Bitmap, right: Bitmap): Bitmap {
  const result = new Int32Array(left.length);
  for (let word = 0; word < left.length; word++) result[word] = left[word]! | right[word]!;
  return result;
}

export function difference(left: Bitmap, right: Bitmap): Bitmap {
  const result = new Int32Array(left.length);
  for (let word = 0; word < left.length; word++) result[word] = left[word]! & ~right[word]!;
  return result;
}

export function bitmapOf(positions: Iterable<number>, rowCount: number): Bitmap {
  const bitmap = emptyBitmap(rowCount);
  for (const position of positions) add(bitmap, position);
  return bitmap;
}

/** Adds a stretch of one bitmap to another, at another position, a word at a time. */
export function copyBits(source: Bitmap, from: number, target: Bitmap, to: number, length: number): void {
  for (let done = 0; done < length;) {
    const readAt = from + done;
    const writeAt = to + done;
    const readShift = readAt & 31;
    const count = Math.min(32 - (writeAt & 31), length - done);
    let bits = source[readAt >>> 5]! >>> readShift;
    if (readShift + count > 32) bits |= source[(readAt >>> 5) + 1]! << (32 - readShift);
    target[writeAt >>> 5]! |= (bits & (ALL_BITS >>> (32 - count))) << writeAt;
    done += count;
  }
}

export function sizeOf(bitmap: Bitmap): number {
  let size = 0;
  for (let word = 0; word < bitmap.length; word++) {
    // Adds up the bits in pairs, then in fours, then in bytes.
    let bits = bitmap[word]!;
    bits -= (bits >>> 1) & 0x55555555;
    bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
    size += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return size;
}

/** The position of the lowest of some bits of a bitmap's word. */
const lowestPosition = (word: number, bits: number): number => word * 32 + 31 - Math.clz32(bits & -bits);

/** Some bits of a word, with the lowest of them cleared. */
export const withoutLowest = (bits: number): number => bits & (bits - 1);

/** Calls `visit` with each position in rising order, until it returns true. */
export function eachPosition(bitmap: Bitmap, visit: (position: number) => unknown): void {
  for (let word = 0; word < bitmap.length; word++) {
    for (let bits = bitmap[word]!; bits !== 0; bits = withoutLowest(bits)) {
      if (visit(lowestPosition(word, bits)) === true) return;
    }
  }
}

/** Calls `visit` with runs of positions, `to` excluded. Full words in a row are one run, which saves most calls. */
export function eachRun(bitmap: Bitmap, visit: (from: number, to: number) => void): void {
  for (let word = 0; word < bitmap.length; word++) {
    if (bitmap[word] === ALL_BITS) {
      const from = word * 32;
      while (bitmap[word + 1] === ALL_BITS) word += 1;
      visit(from, word * 32 + 32);
      continue;
    }
    for (let bits = bitmap[word]!; bits !== 0; bits = withoutLowest(bits)) {
      const position = lowestPosition(word, bits);
      visit(position, position + 1);
    }
  }
}

/** The rows at the first `count` positions. */
export function rowsAt<T>(rows: readonly T[], bitmap: Bitmap, count: number): T[] {
  const size = Math.min(sizeOf(bitmap), count);
  const found = new Array<T>(size);
  let filled = 0;
  // The loops of `eachPosition`, written out: its call for each row would be most of the cost of a warm query.
  for (let word = 0; filled < size; word++) {
    for (let bits = bitmap[word]!; bits !== 0 && filled < size; bits = withoutLowest(bits)) {
      found[filled] = rows[lowestPosition(word, bits)]!;
      filled += 1;
    }
  }
  return found;
}
