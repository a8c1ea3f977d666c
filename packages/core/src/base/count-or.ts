/** A page number or size. They come from inputs and links, so a bad one is put right instead of refused. */
export function countOr(value: unknown, fallback: number): number {
  return typeof value === 'number' && value >= 1 ? Math.min(Math.floor(value), Number.MAX_SAFE_INTEGER) : fallback;
}
