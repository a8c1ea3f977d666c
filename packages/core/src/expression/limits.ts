import { FilterError, located } from './errors.ts';

export const MAX_NESTING = 64;
export const MAX_CONDITIONS = 10_000;
export const MAX_PATTERN_LENGTH = 10_000;

function exceed(what: string, cure: string, at: string): never {
  throw new FilterError('LIMIT_EXCEEDED', `More than ${what}${located(at)}. ${cure}.`, at);
}

export function checkNesting(depth: number, at: string): void {
  if (depth > MAX_NESTING) exceed(`${MAX_NESTING} levels of nesting`, 'Flatten it, or remove its cycle', at);
}

export function checkConditionCount(count: number, at: string): void {
  if (count > MAX_CONDITIONS) exceed(`${MAX_CONDITIONS} conditions`, 'Put many values in one $in', at);
}

export function checkPatternLength(text: string, at: string): void {
  if (text.length > MAX_PATTERN_LENGTH) exceed(`${MAX_PATTERN_LENGTH} characters of text`, 'Shorten it', at);
}
