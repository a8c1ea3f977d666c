import { readSettings } from '../expression/settings.ts';
import { isClearedSortKey } from '../expression/sort-keys.ts';
import { isArray, isString } from '../base/values.ts';
import { checkText } from '../json/limits.ts';
import { hasLoneSurrogate, readJson } from './values.ts';

type SortKey = string | { field: string; direction?: unknown; nulls?: unknown };

const WITH_DIRECTION = /^(.+) (asc|desc)$/s;

const isJson = (text: string): boolean => /^["{]/.test(text);

/** `name`, `-name` or `name desc`, or JSON for a key that those forms would not give back as it is. */
function writeKey(key: SortKey): string {
  const text = isString(key) ? key : `${key.field} ${String(key.direction)}`;
  const readsAsObject = WITH_DIRECTION.test(text);
  const keepsItsForm = isString(key) ? !readsAsObject : readsAsObject && key.nulls === undefined;
  return keepsItsForm && !isJson(text) && !hasLoneSurrogate(text) ? text : JSON.stringify(key);
}

function readKey(text: string): unknown {
  if (isJson(text)) {
    checkText(text);
    return readJson(text, 'sort');
  }
  const match = WITH_DIRECTION.exec(text);
  if (!match) return text;
  const [, field, direction] = match;
  return { field, direction };
}

/** The values of the `sort` parameter. A list of one key ends in a blank value, so that it is read back as a list. */
export function writeOrderBy(orderBy: unknown): string[] {
  if (isClearedSortKey(orderBy) || orderBy === '') return [];
  // Only to throw for a bad key.
  readSettings({ orderBy });
  if (!isArray(orderBy)) return [writeKey(orderBy as SortKey)];
  const texts = (orderBy as SortKey[]).filter((key) => !isClearedSortKey(key)).map(writeKey);
  return texts.length === 1 ? [...texts, ''] : texts;
}

/** The `orderBy` that the values of the `sort` parameter stand for, not yet validated. */
export function readOrderBy(texts: readonly string[]): unknown {
  const keys = texts
    .filter(Boolean)
    .map(readKey)
    .filter((key) => !isClearedSortKey(key));
  if (keys.length === 0) return undefined;
  return texts.length > 1 ? keys : keys[0];
}
