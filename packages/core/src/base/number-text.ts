const NUMBER_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The finite number that text spells, as an input or a file gives it, else `undefined`. */
export function numberInText(text: string): number | undefined {
  const number = NUMBER_TEXT.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}
