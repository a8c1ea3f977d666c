export { parseExpression } from './parse-expression.ts';
export type { Policy } from './policy-types.ts';
export { stringifyExpression } from './stringify-expression.ts';
