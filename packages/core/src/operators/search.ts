import { group } from '../expression/condition.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { splitPath } from '../expression/path.ts';
import { enterPaths, leaf } from '../expression/scope.ts';
import { hasShape, isBoolean, isListOf, isString } from '../expression/values.ts';
import { foldForSearch, searchableText, searchTerms, termTest, type SearchTerm } from './search-terms.ts';

interface Search {
  text?: string;
  fields?: readonly string[];
  fuzzy?: boolean;
}

export const searchOperators: OperatorTable = {
  $search: {
    accepts: (operand) =>
      isString(operand) ||
      (hasShape(operand, { text: isString, fields: (fields) => isListOf(fields, isString), fuzzy: isBoolean }) &&
        'text' in operand),
    expects: 'a string or { text, fields?, fuzzy? }',
    expand: (operand: string | Search, scope) => {
      const { text = '', fields, fuzzy }: Search = isString(operand) ? { text: operand } : operand;
      checkPatternLength(text, scope.at);
      const searched = fields?.length ? enterPaths(scope, '$search', fields.map(splitPath)) : scope;
      return group(
        'and',
        searchTerms(text, fuzzy).map((term) => leaf(searched, '$search', term, { deep: true })),
      );
    },
    test: (term: SearchTerm) => {
      const occursIn = termTest(term);
      return (value) => {
        const text = searchableText(value);
        return !!text && occursIn(foldForSearch(text));
      };
    },
  },
};
