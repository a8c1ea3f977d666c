import type { Plan } from './plan.ts';
import type { ListingPage } from './types.ts';

/** The page that a plan asks for, or the last one if there are too few matches. */
export function pageOf({ page, pageSize }: Pick<Plan, 'page' | 'pageSize'>, total: number): ListingPage {
  const last = Math.max(1, Math.ceil(total / pageSize));
  const current = Math.min(page, last);
  return {
    current,
    last,
    limit: pageSize,
    next: current < last ? current + 1 : null,
    prev: current > 1 ? current - 1 : null,
  };
}
