import { prepareQuery } from '../compile/prepare.ts';
import { FilterError } from '../expression/errors.ts';
import { joinPath } from '../expression/path.ts';
import { readSettings } from '../expression/settings.ts';
import type { Policy } from '../json/policy-types.ts';
import type { ResolvedConfig } from '../listing/config.ts';

/** The fields that a listing shows to everyone. Those of its `where` are not among them: they often guard hidden rows. */
const namedFields = ({ searchFields, facets, ranges, orderBy }: ResolvedConfig): string[] => [
  ...[...searchFields, ...facets].map(({ field }) => field),
  ...ranges,
  ...readSettings({ orderBy }).order.map(({ path }) => joinPath(path)),
];

/** The policy for a link's `where` and `orderBy`, given the configured one. */
export const linkPolicy = (resolved: ResolvedConfig, policy: Policy): Policy => ({
  ...policy,
  fields: policy.fields ?? namedFields(resolved),
});

/** Throws if search text would read past the configured policy's fields, or is more than `query` takes. */
export function checkSearch(text: string, { searchFields }: ResolvedConfig, policy: Policy): void {
  if (policy.fields && !searchFields.length) {
    throw new FilterError(
      'NOT_ALLOWED',
      'A search of the whole row is not allowed under policy.fields. Set searchFields in the config.',
      'q',
    );
  }
  prepareQuery({ $search: { text, fields: searchFields.map(({ field }) => field) } });
}
