import { readSettings } from '../expression/settings.ts';
import { isArray, isString } from '../base/values.ts';
import { checkText } from '../json/limits.ts';
import { hasLoneSurrogate, readJson } from './values.ts';

type SortKey = string | { field: string; direction?: string | undefined };

const WITH_DIRECTION = /^(.+) (asc|desc)$/s;

const isJson = (text: string): boolean => /^["{]/.test(text);

function writeKey(key: SortKey): string {
  const text = isString(key) ? key : `${key.field} ${key.direction}`;
  const readsBack = WITH_DIRECTION.test(text) !== isString(key) && !isJson(text) && !hasLoneSurrogate(text);
  return readsBack ? text : JSON.stringify(key);
}

function readKey(text: string): unknown {
  if (isJson(text)) return (checkText(text), readJson(text, 'sort'));
  const [, field, direction] = WITH_DIRECTION.exec(text) ?? [];
  return field ? { field, direction } : text;
}

/** The values of the `sort` parameter. A blank one after a single key marks it as a list. */
export function writeOrderBy(orderBy: unknown): string[] {
  if (orderBy == null || orderBy === '') return [];
  readSettings({ orderBy });
  const texts = ([orderBy].flat() as SortKey[]).map(writeKey);
  return isArray(orderBy) && texts.length === 1 ? [...texts, ''] : texts;
}

/** The `orderBy` that those values stand for, not yet validated. */
export function readOrderBy(texts: readonly string[]): unknown {
  const keys = texts.filter(Boolean).map(readKey);
  return keys.length && texts.length > 1 ? keys : keys[0];
}
