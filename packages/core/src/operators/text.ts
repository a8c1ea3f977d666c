import { listIn } from '../base/collections.ts';
import { isRegExp, isString } from '../base/values.ts';
import { checkPatternLength } from '../expression/limits.ts';
import { anyText } from '../expression/lookup.ts';
import type { LeafOperator, Operator, OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { noConstraint } from '../expression/parse.ts';
import { leaf, operandError, type Scope } from '../expression/scope.ts';
import { problem, STRING, validator } from '../expression/validators.ts';
import { equalsAny } from './equality.ts';
import { foldFor, patternTest, regexTest } from './patterns.ts';

const affix = (method: 'startsWith' | 'endsWith'): LeafOperator<string> => ({
  validate: STRING,
  takes: 'text',
  test: (text, { settings }) => {
    const fold = foldFor(settings.caseSensitive);
    const wanted = fold(text);
    return (value) => isString(value) && fold(value)[method](wanted);
  },
  lookup: anyText,
});

const like = ({ caseSensitive }: { caseSensitive: boolean }): LeafOperator<string> => ({
  validate: STRING,
  takes: 'text',
  expand: (pattern, scope) => {
    checkPatternLength(pattern, scope.at);
    return leaf(scope, scope.key, pattern);
  },
  test: (pattern) => patternTest(pattern, caseSensitive),
  lookup: anyText,
});

/** An array contains an element, and a string contains a part. */
function containsTest(operand: unknown, context: TestContext): Test {
  const equals = equalsAny([operand], context);
  if (!isString(operand)) return (value) => listIn(value)?.some(equals) ?? false;
  const fold = foldFor(context.settings.caseSensitive);
  const text = fold(operand);
  const isWanted = (element: unknown): boolean => (isString(element) && fold(element) === text) || equals(element);
  return (value) => (isString(value) ? fold(value).includes(text) : (listIn(value)?.some(isWanted) ?? false));
}

/** Without `flags`, a RegExp keeps its own, and text follows the option `caseSensitive`. */
function toRegExp(pattern: string | RegExp, flags: string | undefined, scope: Scope): RegExp {
  if (isString(pattern)) checkPatternLength(pattern, scope.at);
  try {
    if (isRegExp(pattern)) return new RegExp(pattern, flags);
    return new RegExp(pattern, flags ?? (scope.settings.caseSensitive ? '' : 'i'));
  } catch (error) {
    throw operandError(scope, problem(`needs a valid pattern. ${(error as Error).message}.`));
  }
}

const writtenRegex: Operator<string | RegExp> = {
  validate: validator((pattern) => isString(pattern) || isRegExp(pattern), 'a RegExp or a string'),
  takes: 'text',
  operand: 'regex',
  expand: (pattern, scope, { $options }) =>
    leaf(scope, '$regex', toRegExp(pattern, $options as string | undefined, scope)),
};

const REGEX_NAMES = ['$regex', '$match'];

export const textOperators = {
  $startsWith: affix('startsWith'),
  $endsWith: affix('endsWith'),
  $contains: { takes: 'part', operand: 'value', arrays: 'whole', test: containsTest, lookup: anyText },
  $like: like({ caseSensitive: true }),
  $ilike: like({ caseSensitive: false }),
  $regex: { ...writtenRegex, test: regexTest, lookup: anyText },
  $match: writtenRegex,
  $options: {
    validate: STRING,
    adjusts: REGEX_NAMES,
    expand: (_flags, scope, siblings) => {
      if (!REGEX_NAMES.some((name) => name in siblings)) {
        throw operandError(scope, problem('needs a $regex beside it.'));
      }
      return noConstraint(scope);
    },
  },
} satisfies OperatorTable;
