// What the six components share.
export { BLANK_FORM, isBlank, toExpression, type CityForm } from './form.ts';
export { formatNumber } from './format.ts';
export { KINDS } from './kinds.ts';
export type { CityData } from './load.ts';
export { pageButtons } from './pager.ts';
export { ariaSort, COLUMNS, DEFAULT_SORT, LIST_OPTIONS, nextSort } from './table.ts';
export { toTokens } from './tokens.ts';
