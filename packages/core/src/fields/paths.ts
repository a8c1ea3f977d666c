// How the path of a condition or a sort key relates to that of a declared field.
import type { DeclaredField } from '../expression/declaration.ts';
import { EVERY_KEY, isIndexSegment, type Path } from '../expression/path.ts';

const isPosition = (segment: Path[number]): boolean => segment === EVERY_KEY || isIndexSegment(segment);

/**
 * Follows two paths for as long as both go on, passing over the positions in arrays that the field's leaves out.
 * It returns what is left of each, or `undefined` if they part.
 */
export function follow(field: DeclaredField, path: Path): { ofField: Path; ofPath: Path } | undefined {
  let matched = 0;
  let at = 0;
  for (; at < path.length && matched < field.path.length; at++) {
    const declared = field.path[matched];
    if (declared === path[at] || declared === EVERY_KEY) matched += 1;
    else if (matched === 0 || field.get || !isPosition(path[at]!)) return undefined;
  }
  return { ofField: field.path.slice(matched), ofPath: path.slice(at) };
}

/** Whether a path names a field, or an element of it. */
export function names(path: Path, field: DeclaredField): boolean {
  const rest = follow(field, path);
  return rest?.ofField.length === 0 && rest.ofPath.every(field.isList ? isPosition : isIndexSegment);
}

/** Whether a path can lead to a field, or to an object that holds it. */
export function reaches(path: Path, field: DeclaredField): boolean {
  const star = path.indexOf(EVERY_KEY);
  const rest = follow(field, star === -1 ? path : path.slice(0, star));
  return rest !== undefined && rest.ofPath.length === 0;
}
