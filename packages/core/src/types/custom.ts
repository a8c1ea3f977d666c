/* eslint-disable @typescript-eslint/no-unused-vars -- users fill these in */

/**
 * Declare your own operators here, each with the type of its operand. `V` is the type of the field, and an operator
 * whose operand is `never` is not offered there. The `operators` option holds their code.
 *
 * @example
 * declare module '@cribble/core' {
 *   interface CustomOperators<V> {
 *     $even: V extends number ? boolean : never;
 *   }
 * }
 */
export interface CustomOperators<V> {}

/**
 * Declare your own aliases here, each with the type of the values that it stands for. The `aliases` option holds
 * their paths.
 *
 * @example
 * declare module '@cribble/core' {
 *   interface CustomAliases {
 *     $anyRecipient: string;
 *   }
 * }
 */
export interface CustomAliases {}

/** The user's operators that fit a field of type `V`. */
export type CustomOperatorsFor<V, Declared = CustomOperators<V>> = {
  [Name in keyof Declared as [Declared[Name]] extends [undefined] ? never : Name]?: Declared[Name] | undefined;
};

/** The code of the user's operators. One that is declared gets its operand's type. */
export type OperatorDefinitions = {
  readonly [Name in keyof CustomOperators<unknown>]?: OperatorDefinition<Exclude<OperandOf<Name>, undefined>>;
} & { readonly [name: `$${string}`]: OperatorDefinition<unknown> };

/** An operator's operand may depend on the field's type, so this is its union over all kinds of field. */
type OperandOf<Name extends keyof CustomOperators<unknown>> =
  | CustomOperators<unknown>[Name]
  | CustomOperators<string | number | bigint | boolean | Date | never[] | Record<string, never>>[Name];

// Declared as methods, because TypeScript then accepts narrower parameters, as in `(value: number) => ...`.
type OperatorDefinition<Operand> = { define(operand: Operand): { test(value: unknown): unknown }['test'] }['define'];
