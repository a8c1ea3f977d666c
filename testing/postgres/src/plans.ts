import type { SqlClient, SqlQuery } from '@cribble/core/sql';

/** A node of `EXPLAIN`'s output. */
export interface PlanStep {
  'Node Type': string;
  'Index Name'?: string;
  'Index Cond'?: string;
  'Remote SQL'?: string;
  Filter?: string;
  Plans?: PlanStep[];
}

const flatten = (step: PlanStep): PlanStep[] => [step, ...(step.Plans ?? []).flatMap(flatten)];

/** Every step of the plan that PostgreSQL picks for a statement. */
export async function explain(client: SqlClient, { text, values }: SqlQuery): Promise<PlanStep[]> {
  const { rows } = await client.query(`EXPLAIN (VERBOSE, FORMAT JSON) ${text}`, values);
  const [row] = rows as [{ 'QUERY PLAN': [{ Plan: PlanStep }] }];
  return flatten(row['QUERY PLAN'][0].Plan);
}

/** The indexes in which a plan looks values up. One that is read from end to end does not count. */
export const indexesSearched = (plan: readonly PlanStep[]): string[] => [
  ...new Set(plan.flatMap((step) => (step['Index Cond'] ? step['Index Name']! : []))),
];
