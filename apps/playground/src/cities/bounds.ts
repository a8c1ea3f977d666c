import type { RangeBounds } from '@cribble/core/listing';
import type { CityState } from './city.ts';
import { format } from './format.ts';

/** The menu for one end of the population range. */
export interface Bound {
  label: string;
  /** `''` for an open end. */
  value: string;
  options: { value: string; text: string }[];
  /** The state's range with this end moved to an option's value. The state may be newer than the last render. */
  moveTo: (value: string, state: CityState) => RangeBounds;
}

const STEPS = [1e3, 5e3, 1e4, 5e4, 1e5, 5e5, 1e6, 5e6, 1e7];
const ENDS = [
  { end: 'from', label: 'At least' },
  { end: 'to', label: 'At most' },
] as const;

/** The two menus of the population range. A link may hold a bound between the steps, which is then listed too. */
export function bounds({ ranges }: CityState): Bound[] {
  const range = ranges?.population;
  return ENDS.map(({ end, label }) => {
    const current = range?.[end];
    const steps = [...new Set([...STEPS, current ?? STEPS[0]!])].sort((a, b) => Number(a) - Number(b));
    const options = steps.map((step) => ({ value: `${step}`, text: typeof step === 'number' ? format(step) : step }));
    return {
      label,
      value: `${current ?? ''}`,
      options: [{ value: '', text: 'Any' }, ...options],
      moveTo: (value, latest) => ({ ...latest.ranges?.population, [end]: value ? Number(value) : undefined }),
    };
  });
}
