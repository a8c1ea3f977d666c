import { getFilterCacheStats } from '../run/cache.ts';
import { startStopwatch } from '../base/stopwatch.ts';
import { FilterError } from '../expression/errors.ts';
import { show } from '../base/print.ts';
import type { PerformanceMetrics } from '../types/index.ts';

/**
 * Measures how long named pieces of work take.
 *
 * @example
 * monitor.startMeasure('search');
 * const rows = filter(cities, 'berlin');
 * monitor.endMeasure('search', { matchedCount: rows.length, totalCount: cities.length });
 */
export class PerformanceMonitor {
  private readonly running = new Map<string, { elapsed: () => number; hits: number }>();

  /** Starts, or starts again, the measure of this name. */
  startMeasure(name: string): void {
    this.running.set(name, { hits: getFilterCacheStats().hits, elapsed: startStopwatch() });
  }

  /** Ends a measure. The monitor does not watch calls, so the counts are those given here, or 0. */
  endMeasure(name: string, counts: { matchedCount?: number; totalCount?: number } = {}): PerformanceMetrics {
    const measure = this.running.get(name);
    if (!measure) {
      throw new FilterError(
        'INVALID_OPTION',
        `No measure ${show(name)} is running. Call startMeasure with that name first.`,
        'name',
      );
    }
    this.running.delete(name);
    const { matchedCount = 0, totalCount = 0 } = counts;
    return {
      executionTime: measure.elapsed(),
      matchedCount,
      totalCount,
      matchRate: totalCount === 0 ? 0 : (100 * matchedCount) / totalCount,
      cacheHit: getFilterCacheStats().hits > measure.hits,
    };
  }
}
