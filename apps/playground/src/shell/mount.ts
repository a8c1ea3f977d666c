import type { CityData } from '../cities/load.ts';

export type Unmount = () => void;

/** Renders one framework's list into an empty element. */
export type Mount = (host: HTMLElement, data: CityData) => Unmount | Promise<Unmount>;
