import { attempt } from '../base/attempt.ts';
import type { ResolvedConfig } from '../listing/config.ts';
import { isParamOf } from './params.ts';
import { readParams } from './search-params.ts';
import { invalidParam } from './values.ts';

/** Reads a link's parameters. A bad one throws in strict mode, and is otherwise dropped. */
export interface ParamReader {
  /** Every value of a parameter, also the blank ones. */
  all(name: string): string[];
  /** The values under any of a parameter's names, without the blank ones that a form sends for its empty inputs. */
  filled(names: readonly string[]): string[];
  /** What `read` makes of the value of a parameter that takes only one, or `undefined` if it has none. */
  single<Value>(names: readonly string[], read: (text: string, name: string) => Value): Value | undefined;
  /** What `read` returns. Outside strict mode, `undefined` if it throws. */
  orDrop<Value>(read: () => Value): Value | undefined;
}

/** Some parsers give `null` for a parameter without `=`, and some convert numbers. A nested value is damaged. */
function textOf(value: unknown, name: string): string | undefined {
  if (value === undefined) return undefined;
  if (value === null) return '';
  if (!['string', 'number', 'boolean', 'bigint'].includes(typeof value)) throw invalidParam(name, value, 'text');
  return String(value);
}

export function createParamReader(input: unknown, config: ResolvedConfig, isStrict: boolean): ParamReader {
  const valuesOf = readParams(input, (name) => isParamOf(name, config));
  const all: ParamReader['all'] = (name) => valuesOf(name).flatMap((value) => orDrop(() => textOf(value, name)) ?? []);
  const filled: ParamReader['filled'] = (names) => names.flatMap(all).filter(Boolean);
  const orDrop: ParamReader['orDrop'] = (read) => (isStrict ? read() : attempt(read));
  const single: ParamReader['single'] = (names, read) => {
    const name = names[0]!;
    const texts = filled(names);
    if (texts.length === 0) return undefined;
    if (isStrict && texts.length > 1) throw invalidParam(name, texts, 'one value');
    return orDrop(() => read(texts[0]!, name));
  };
  return { all, filled, single, orDrop };
}
