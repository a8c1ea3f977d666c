import type { CityIndex } from './city.ts';

export type Unmount = () => void;

/** Renders one framework's list into an empty element. */
export type Mount = (host: HTMLElement, cities: CityIndex) => Unmount | Promise<Unmount>;
