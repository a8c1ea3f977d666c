/** SQL text whose parameters are not yet numbered. As a condition it may be NULL, which counts as false. */
export type Sql = string;

export const TRUE: Sql = 'TRUE';
export const FALSE: Sql = 'FALSE';

export const constant = (holds: boolean): Sql => (holds ? TRUE : FALSE);

/** Joins conditions, without repeats and without constants: `neutral` changes nothing, and `decisive` settles it. */
function join(keyword: string, neutral: Sql, decisive: Sql, conditions: readonly Sql[]): Sql {
  const needed = [...new Set(conditions)].filter((condition) => condition !== neutral);
  if (needed.includes(decisive)) return decisive;
  if (needed.length <= 1) return needed[0] ?? neutral;
  return `(${needed.join(` ${keyword} `)})`;
}

export const and = (conditions: readonly Sql[]): Sql => join('AND', TRUE, FALSE, conditions);

export const or = (conditions: readonly Sql[]): Sql => join('OR', FALSE, TRUE, conditions);

/** The exact complement. `NOT` would leave a NULL as it is, and lose the row. */
export function negate(condition: Sql): Sql {
  if (condition === TRUE) return FALSE;
  if (condition === FALSE) return TRUE;
  return `(${condition}) IS NOT TRUE`;
}

/** The condition `then` where `condition` holds, and `otherwise` elsewhere. Unlike a CASE, it can use an index. */
export const ifElse = (condition: Sql, then: Sql, otherwise: Sql): Sql =>
  or([and([condition, then]), and([negate(condition), otherwise])]);

/** The value where the condition holds, and NULL elsewhere. Unlike AND, a CASE evaluates the condition first. */
export const onlyIf = (condition: Sql, value: Sql): Sql => `CASE WHEN ${condition} THEN ${value} END`;

export const exists = (from: Sql, condition: Sql): Sql =>
  condition === FALSE ? FALSE : `EXISTS (SELECT FROM ${from} WHERE ${condition})`;

export const quoteName = (name: string): Sql => `"${name.replaceAll('"', '""')}"`;
