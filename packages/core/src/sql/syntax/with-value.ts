import type { Builder } from './builder.ts';
import { FALSE, type Sql } from './fragments.ts';

/** An expression that uses a costly value several times. OFFSET 0 makes the planner work it out only once. */
export function withValue(value: Sql, builder: Builder, use: (value: Sql) => Sql): Sql {
  const alias = builder.alias();
  const result = use(`${alias}.value`);
  return result === FALSE ? FALSE : `(SELECT ${result} FROM (SELECT ${value} OFFSET 0) AS ${alias}(value))`;
}
