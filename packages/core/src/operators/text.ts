import { ALWAYS } from '../expression/condition.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { leaf, refuseOperand } from '../expression/scope.ts';
import { isArray, isRegExp, isString } from '../expression/values.ts';
import { equalityLeaf } from './comparison.ts';
import { equalsAny } from './equality.ts';
import { foldFor, patternTest, regexTest } from './patterns.ts';

function affix(method: 'startsWith' | 'endsWith'): Operator<string> {
  return {
    accepts: isString,
    expects: 'a string',
    test: (text, { settings }) => {
      const fold = foldFor(settings.caseSensitive);
      const wanted = fold(text);
      return (value) => isString(value) && fold(value)[method](wanted);
    },
  };
}

function like(name: string, caseSensitive: boolean): Operator<string> {
  return {
    accepts: isString,
    expects: 'a string',
    expand: (pattern, scope) => {
      checkPatternLength(pattern, scope.at);
      return leaf(scope, name, pattern);
    },
    test: (pattern) => {
      const fits = patternTest(pattern, foldFor(caseSensitive));
      return (value) => isString(value) && fits(value);
    },
  };
}

const regex: Operator<string & RegExp> = {
  accepts: (pattern) => isString(pattern) || isRegExp(pattern),
  expects: 'a RegExp or a string',
  expand: (pattern: string | RegExp, scope, { $options }) => {
    const source = isString(pattern) ? pattern : pattern.source;
    const flags = $options ?? (isString(pattern) ? (scope.parser.settings.caseSensitive ? '' : 'i') : pattern.flags);
    checkPatternLength(source, scope.at);
    let compiled;
    try {
      compiled = new RegExp(source, flags as string);
    } catch (error) {
      refuseOperand(scope, '$regex', `a valid pattern (${(error as Error).message.split(': ').pop()})`, pattern);
    }
    return leaf(scope, '$regex', compiled);
  },
  test: regexTest,
};

export const textOperators: OperatorTable = {
  $startsWith: /* @__PURE__ */ affix('startsWith'),
  $endsWith: /* @__PURE__ */ affix('endsWith'),
  $contains: {
    sees: 'whole',
    expand: (operand, scope) => equalityLeaf('$contains', operand, scope),
    test: (operand: unknown, context) => {
      const fold = foldFor(context.settings.caseSensitive);
      const text = isString(operand) ? fold(operand) : undefined;
      const equals = equalsAny([operand], context);
      const isWanted = (element: unknown): boolean => (isString(element) && fold(element) === text) || equals(element);
      return (value) =>
        isArray(value) ? value.some(isWanted) : text !== undefined && isString(value) && fold(value).includes(text);
    },
  },
  $like: /* @__PURE__ */ like('$like', true),
  $ilike: /* @__PURE__ */ like('$ilike', false),
  $regex: regex,
  $match: regex,
  $options: {
    accepts: isString,
    expects: 'a string',
    expand: (flags, scope, siblings) =>
      '$regex' in siblings || '$match' in siblings
        ? ALWAYS
        : refuseOperand(scope, '$options', 'a $regex beside it', { $options: flags }),
  },
};
