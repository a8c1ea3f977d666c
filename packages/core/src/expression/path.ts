/** The segment that `*` is read as: every value of an object or array. */
export const EVERY_KEY = null;

export type Path = readonly (string | typeof EVERY_KEY)[];

/** A dot and the segment after it, in which a backslash escapes any character. */
const DOT_AND_SEGMENT = /\.((?:\\.|[^.])*)/gs;

const readSegment = (text: string): Path[number] => (text === '*' ? EVERY_KEY : text.replace(/\\([.*$\\])/g, '$1'));

const writeSegment = (segment: Path[number]): string =>
  segment === EVERY_KEY ? '*' : segment.replace(/[.\\]|^\$|^\*$/g, '\\$&');

/** Splits a dotted path. A backslash makes the `.`, `*`, `$` or `\` after it literal. */
export function splitPath(text: string): Path {
  const isOneKey = !/[.*\\]/.test(text);
  if (isOneKey) return [text];
  return Array.from(`.${text}`.matchAll(DOT_AND_SEGMENT), ([, segment]) => readSegment(segment!));
}

/** The text that `splitPath` reads as this path. */
export const joinPath = (path: Path): string => path.map(writeSegment).join('.');

/** Whether a segment names a position in an array. */
export const isIndexSegment = (segment: Path[number] | undefined): boolean =>
  typeof segment === 'string' && /^\d+$/.test(segment);
