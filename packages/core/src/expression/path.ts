/** The segment that `*` is read as: every value of an object or array. */
export const EVERY_KEY = null;

export type Path = readonly (string | typeof EVERY_KEY)[];

/** Splits a dotted path. A backslash makes the `.`, `*`, `$` or `\` after it literal. */
export const splitPath = (text: string): Path =>
  /[.*\\]/.test(text)
    ? `.${text}`
        .match(/\.(\\.|[^.])*/gs)!
        .map((segment) => (segment === '.*' ? EVERY_KEY : segment.replace(/^.|\\([.*$\\])/g, '$1')))
    : [text];

/** The text that `splitPath` reads as this path. */
export const joinPath = (path: Path): string =>
  path.map((segment) => segment?.replace(/[.\\]|^\$|^\*$/g, '\\$&') ?? '*').join('.');
