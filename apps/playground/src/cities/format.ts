import type { City } from '@cribble/cities';

/** The page is in English, so its names, numbers and alphabetical order are too. */
export const LOCALE = 'en';

const numbers = new Intl.NumberFormat(LOCALE);

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** GeoNames writes 0 where it has no figure. */
export function formatPopulation(population: number): string {
  return population === 0 ? '–' : formatNumber(population);
}

export function formatLocation({ lat, lng }: City['location']): string {
  return `${Math.abs(lat).toFixed(2)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(lng).toFixed(2)}° ${lng < 0 ? 'W' : 'E'}`;
}
