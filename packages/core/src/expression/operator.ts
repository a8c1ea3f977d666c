import type { Fields } from '../base/values.ts';
import type { Condition } from './condition.ts';
import type { Lookup } from './lookup.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { Validator } from './validators.ts';

/** A test of one value. Functions of a whole row also get its index and its array. */
export type Test = (value: unknown, index?: number, rows?: readonly unknown[]) => boolean;

/** What a test may depend on besides its operand. */
export interface TestContext {
  readonly settings: Settings;
  /** The time of this call. Asking for it marks the result as one that the cache must not keep. */
  readonly now: () => number;
  /** Whether the caller waits for the user's functions, so that they may be async. */
  readonly allowsAsync?: boolean;
}

/**
 * What an operand is, so that it can be converted for a declared field:
 * - `value`, `values`: one of the field's values, or a list of them. `patterns` are the strings written at a field.
 * - `start`, `end`: a bound, which falls at the start or at the end of a month or a year. `bounds` is a pair of them.
 * - `part`, `all`, `only`: what a list must contain: one value, all of some, or no others.
 * - `text`, `boolean`, `numbers`: just that, whatever the field's type. The numbers may stand in objects and lists.
 */
export type OperandKind =
  | 'value'
  | 'values'
  | 'patterns'
  | 'start'
  | 'end'
  | 'bounds'
  | 'part'
  | 'all'
  | 'only'
  | 'text'
  | 'boolean'
  | 'numbers';

/** One entry of the operator table: all that the parser, the engine, the index and a policy know of an operator. */
export interface Operator<Operand = never> {
  /** Checks the operand. Without it, any operand will do. */
  readonly validate?: Validator;
  readonly takes?: OperandKind;
  /** Builds the condition, where that is more than one leaf with the operand as written. */
  readonly expand?: (operand: Operand, scope: Scope, siblings: Fields) => Condition;
  /** Makes the test for a leaf, given that of its inner condition. An operator that expands to others has none. */
  readonly test?: (operand: Operand, context: TestContext, inner: Test) => Test;
  /**
   * Which values can pass the test. Give it only if the verdict depends on nothing but the value: the index then tests
   * each distinct value at most once. Without it, the index tests row by row.
   */
  readonly lookup?: (operand: Operand, context: TestContext) => Lookup | undefined;
  /**
   * How an array at the end of the path reaches the test. By default the test gets the array and then each element.
   * `whole` is the array alone; `gathered` adds, as one array, the values that the path picks out of an array.
   */
  readonly arrays?: 'whole' | 'gathered';
  /** What a leaf's inner condition is about: each element of an array, or a measure of the value, such as its length. */
  readonly inner?: 'element' | 'measure';
  /**
   * What an operand that is an object or a list stands for. `omitEmpty` keeps a `value` whole, and drops blank
   * `expressions`. By default it drops the blank keys and entries.
   */
  readonly operand?: 'value' | 'expressions' | 'regex';
  /** The keys of the operand that only qualify the others, and alone are no condition. */
  readonly qualifiers?: readonly string[];
  /** The operators beside it that it adjusts. Without one of them it means nothing. */
  readonly adjusts?: readonly string[];
  /** Words a leaf in a label, after its path, where the name and the operand would not do. */
  readonly label?: (operand: Operand) => string;
  /** It only combines other conditions, and reads no value itself. */
  readonly isLogical?: true;
  /** Its test is a function of the user's, which may return a promise. */
  readonly callsUserCode?: true;
}

/** An operator that can stand in a leaf of the condition tree. */
export type LeafOperator<Operand = never> = Operator<Operand> & Required<Pick<Operator<Operand>, 'test'>>;

/** Names without a `$` are for what the parser makes of plain values; an expression cannot spell them. */
export type OperatorTable = Readonly<Record<string, Operator>>;
