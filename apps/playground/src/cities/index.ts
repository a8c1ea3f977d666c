// What the six components share: labels and lists to loop over. The listing itself is in each component.
export { bounds } from './bounds.ts';
export type { CityIndex } from './city.ts';
export { columns } from './columns.ts';
export { format } from './format.ts';
export { pager } from './pager.ts';
