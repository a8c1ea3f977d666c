/** The data file, relative to the page. */
export const QUAKES_FILE = 'earthquakes.json';

/** A seismic event recorded by the U.S. Geological Survey. */
export interface Quake {
  id: string;
  place: string;
  time: Date;
  magnitude: number;
  /** In kilometres. */
  depth: number;
  kind: string;
  /** How many people reported it, or `null` where there is no figure. */
  felt: number | null;
  alert: string | null;
  reviewed: boolean;
  /** The kinds of report that were published about it. */
  products: string[];
  location: { lat: number; lng: number };
}

/** As in the data file, where a time is ISO text. */
export type StoredQuake = Omit<Quake, 'time'> & { time: string };

/** Stored rows back to rows with dates. */
export function reviveQuakes(stored: readonly StoredQuake[]): Quake[] {
  return stored.map((quake) => ({ ...quake, time: new Date(quake.time) }));
}
