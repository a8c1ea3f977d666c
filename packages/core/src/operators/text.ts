import { checkPatternLength } from '../expression/limits.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { noConstraint } from '../expression/parse.ts';
import { rule, STRING } from '../expression/rules.ts';
import { checkOperand, leaf } from '../expression/scope.ts';
import { isArray, isRegExp, isString } from '../base/values.ts';
import { equalsAny } from './equality.ts';
import { foldFor, patternTest, regexTest } from './patterns.ts';

const affix = (method: 'startsWith' | 'endsWith'): Operator<string> => ({
  rule: STRING,
  test: (text, { settings }) => {
    const fold = foldFor(settings.caseSensitive);
    const wanted = fold(text);
    return (value) => isString(value) && fold(value)[method](wanted);
  },
});

const like = (caseSensitive: boolean): Operator<string> => ({
  rule: STRING,
  expand: (pattern, scope) => (checkPatternLength(pattern, scope.at), leaf(scope, scope.key, pattern)),
  test: (pattern) => patternTest(pattern, caseSensitive),
});

const regex: Operator<string & RegExp> = {
  rule: rule((pattern) => isString(pattern) || isRegExp(pattern), 'a RegExp or a string'),
  expand: (pattern: string | RegExp, scope, { $options }) => {
    if (isString(pattern)) {
      checkPatternLength(pattern, scope.at);
      $options ??= scope.settings.caseSensitive ? '' : 'i';
    }
    try {
      pattern = new RegExp(pattern, $options as string | undefined);
    } catch (error) {
      checkOperand(scope, pattern, () => ` needs a valid pattern. ${(error as Error).message}.`);
    }
    return leaf(scope, '$regex', pattern);
  },
  test: regexTest,
};

export const textOperators: OperatorTable = {
  $startsWith: affix('startsWith'),
  $endsWith: affix('endsWith'),
  $contains: {
    sees: 'whole',
    test: (operand: unknown, context) => {
      const fold = foldFor(context.settings.caseSensitive);
      const text = isString(operand) && fold(operand);
      const equals = equalsAny([operand], context);
      const isWanted = (element: unknown): boolean => (isString(element) && fold(element) === text) || equals(element);
      return (value) =>
        isArray(value) ? value.some(isWanted) : isString(text) && isString(value) && fold(value).includes(text);
    },
  },
  $like: like(true),
  $ilike: like(false),
  $regex: regex,
  $match: regex,
  $options: {
    rule: STRING,
    expand: (_, scope, siblings) => {
      checkOperand(
        scope,
        siblings,
        () => !('$regex' in siblings || '$match' in siblings) && ' needs a $regex beside it.',
      );
      return noConstraint(scope);
    },
  },
};
