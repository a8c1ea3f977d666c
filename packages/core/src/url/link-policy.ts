import { prepareQuery } from '../compile/prepare.ts';
import { FilterError } from '../expression/errors.ts';
import { joinPath } from '../expression/path.ts';
import { readSettings } from '../expression/settings.ts';
import { checkCount, countWords } from '../json/count-conditions.ts';
import type { Policy } from '../json/policy-types.ts';
import type { ResolvedConfig } from '../listing/config.ts';

/** The fields that a listing shows to everyone. Those of its `where` are left out, as they often guard hidden rows. */
function shownFields({ searchFields, facets, ranges, orderBy }: ResolvedConfig): string[] {
  const sortFields = readSettings({ orderBy }).order.map(({ path }) => joinPath(path));
  return [...searchFields.map(({ field }) => field), ...facets.map(({ field }) => field), ...ranges, ...sortFields];
}

/** The policy for a link's `where` and `orderBy`, given the configured one. */
export function linkPolicy(config: ResolvedConfig, policy: Policy): Policy {
  return { ...policy, fields: policy.fields ?? shownFields(config) };
}

/** Throws if a search would read fields that the configured policy forbids, or is beyond its limit or those of `$search`. */
export function checkSearch(text: string, { searchFields }: ResolvedConfig, policy: Policy): void {
  if (policy.fields && searchFields.length === 0) {
    throw new FilterError(
      'NOT_ALLOWED',
      'A search of the whole row is not allowed under policy.fields. Set searchFields in the config, or declare fields with search.',
      'q',
    );
  }
  prepareQuery({ $search: { text, fields: searchFields.map(({ field }) => field) } });
  checkCount(countWords(text), policy, 'q');
}
