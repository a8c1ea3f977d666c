import type { Condition } from './condition.ts';
import type { Rule } from './rules.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { Fields } from '../base/values.ts';

/** A test of one value. Functions of a whole row also get its index and its array. */
export type Test = (value: unknown, index?: number, rows?: readonly unknown[]) => boolean;

/**
 * A test that also says, as data, which numbers and strings pass it, so that the row loop need not call it for them:
 * the numbers from `low` to `high` but for `except`, and the one string `text`.
 */
export type Shortcut = Test & { low?: number; high?: number; except?: unknown; text?: string };

/** What a test may depend on besides its operand. */
export interface TestContext {
  readonly settings: Settings;
  /** The time of this call. Asking for it marks the result as one that the cache must not keep. */
  readonly now: () => number;
}

/** One entry of the operator table. */
export interface Operator<Operand = never> {
  /** Checks the operand. Without it, any operand will do. */
  readonly rule?: Rule;
  /** Builds the condition, where that is more than one leaf with the operand as written. */
  readonly expand?: (operand: Operand, scope: Scope, siblings: Fields) => Condition;
  /** Makes the test for a leaf. An operator that expands to other operators has none. */
  readonly test?: (operand: Operand, context: TestContext, inner: Test) => Test;
  /**
   * How an array at the end of the path reaches the test. By default the test sees the array and then each element.
   * `whole` is the array alone; `gathered` adds, as one array, the values that the path picks out of an array.
   */
  readonly sees?: 'whole' | 'gathered';
}

/** Names without a `$` are for what the parser makes of plain values; an expression cannot spell them. */
export type OperatorTable = Readonly<Record<string, Operator>>;
