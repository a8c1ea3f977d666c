import { joinPath } from '../expression/path.ts';
import type { Fields } from '../expression/values.ts';

export const allOf = (parts: Fields[]): Fields => (parts.length > 1 ? { $and: parts } : (parts[0] ?? {}));

export const anyOf = (parts: Fields[]): Fields => (parts.length === 1 ? parts[0]! : { $or: parts });

/** A condition at a dotted path in which nothing but the dots is special. */
export const atField = (field: string, condition: unknown): Fields => ({ [joinPath(field.split('.'))]: condition });

/** Text as it stands in a `$like` pattern. */
export const escapeLike = (text: string): string => text.replace(/[%_\\]/g, '\\$&');
