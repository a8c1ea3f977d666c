export { parseQuery } from './parse-query.ts';
export type { QueryFieldType, QueryOptions } from './types.ts';
