/** Draws for generated rows, expressions and states. One seed always gives the same ones. */
export interface Random {
  /** A whole number from `low` to `high`. */
  between: (low: number, high: number) => number;
  chance: (probability: number) => boolean;
  pick: <T>(options: readonly T[]) => T;
  list: <T>(least: number, most: number, make: () => T) => T[];
}

export function createRandom(seed: number): Random {
  let state = seed;
  const fraction = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (low: number, high: number): number => low + Math.floor(fraction() * (high - low + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (options) => options[between(0, options.length - 1)]!,
    list: (least, most, make) => Array.from({ length: between(least, most) }, make),
  };
}

/** `SEED=7 vitest run` tries other inputs. */
export const SEED: number = Number(process.env.SEED ?? 1) * 7919;
