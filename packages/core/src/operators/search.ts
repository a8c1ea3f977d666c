import { group } from '../expression/condition.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { BOOLEAN, listOf, shape, STRING } from '../expression/rules.ts';
import { enterFields, leaf } from '../expression/scope.ts';
import { isString } from '../base/values.ts';
import { foldForSearch, occursIn, searchableText, searchTerms, type SearchTerm } from './search-terms.ts';

interface Search {
  text?: string;
  fields?: readonly string[];
  fuzzy?: boolean;
}

export const searchOperators: OperatorTable = {
  $search: {
    // The text may be `undefined`, as that of a blank form is, but it must be named.
    rule: (search) =>
      ('text' in Object(search) ? shape({ text: STRING, fields: listOf(STRING), fuzzy: BOOLEAN }) : STRING)(search),
    expand: (search: string | Search, scope) => {
      const { text = '', fields, fuzzy }: Search = isString(search) ? { text: search } : search;
      checkPatternLength(text, scope.at);
      const searched = fields?.length ? enterFields(scope, fields) : scope;
      return group(
        'and',
        searchTerms(text, fuzzy).map((term) => leaf(searched, scope.key, term, true)),
      );
    },
    test: (term: SearchTerm) => (value) => occursIn(foldForSearch(searchableText(value) ?? ''), term),
  },
};
