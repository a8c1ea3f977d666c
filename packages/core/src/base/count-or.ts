import { numberInText } from './number-text.ts';
import { isString } from './values.ts';

/** A page number or size. They come from inputs and links, so a bad one is put right instead of refused. */
export function countOr(value: unknown, fallback: number): number {
  const count = isString(value) ? numberInText(value) : value;
  return typeof count === 'number' && count >= 1 ? Math.min(Math.floor(count), Number.MAX_SAFE_INTEGER) : fallback;
}
