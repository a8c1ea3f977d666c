const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

/** A number with separators, or a dash where there is none. */
export function format(value: number | null): string {
  return value === null ? '–' : numbers.format(value);
}
