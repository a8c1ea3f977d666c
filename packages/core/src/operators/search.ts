import { show } from '../base/print.ts';
import { isObject, isString } from '../base/values.ts';
import { group } from '../expression/condition.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { enterFields, leaf, ROW, type Scope } from '../expression/scope.ts';
import { BOOLEAN, listOf, shape, STRING } from '../expression/validators.ts';
import { foldForSearch, occursIn, searchableText, searchTerms, type SearchTerm } from './search-terms.ts';

export interface Search {
  text?: string;
  fields?: readonly string[];
  fuzzy?: boolean;
}

const LONG_FORM = shape({ text: STRING, fields: listOf(STRING), fuzzy: BOOLEAN });

/** Without fields of its own, a search of the row looks in those that are declared for it. */
function searchedScope(scope: Scope, fields: readonly string[]): Scope {
  const declared = scope.paths === ROW ? (scope.fields?.fields ?? []) : [];
  const names = fields.length > 0 ? fields : declared.filter((field) => field.searchWeight).map(({ name }) => name);
  return names.length > 0 ? enterFields(scope, names) : scope;
}

export const searchOperators = {
  $search: {
    // The text may be `undefined`, as that of a blank form is, but it must be named.
    validate: (search) => (isObject(search) && 'text' in search ? LONG_FORM(search) : STRING(search)),
    takes: 'text',
    qualifiers: ['fields', 'fuzzy'],
    label: (term: SearchTerm) => `$search ${show(term.text)}`,
    expand: (search: string | Search, scope) => {
      const { text = '', fields = [], fuzzy }: Search = isString(search) ? { text: search } : search;
      checkPatternLength(text, scope.at);
      const searched = searchedScope(scope, fields);
      const leaves = searchTerms(text, fuzzy).map((term) => leaf(searched, scope.key, term, { deep: true }));
      return group('and', leaves);
    },
    test: (term: SearchTerm) => (value) => occursIn(foldForSearch(searchableText(value) ?? ''), term),
    lookup: (term: SearchTerm) => ({ kind: 'term', term }),
  },
} satisfies OperatorTable;
