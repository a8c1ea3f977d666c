import { expect, test } from 'vitest';

/** What each entry exports at run time. A name that is published stays for good. */
const entries = [
  {
    entry: '@cribble/core',
    load: () => import('@cribble/core'),
    names: `
      FilterError PerformanceMonitor calculateAge calculateDistance calculateTimeDifference clearFilterCache compile
      evaluateAge evaluateDayOfWeek evaluateGeoBox evaluateGeoPolygon evaluateIsAfter evaluateIsBefore
      evaluateIsWeekday evaluateIsWeekend evaluateNear evaluateRecent evaluateTimeOfDay evaluateUpcoming explain
      filter filterChunked filterCount filterDebug filterExists filterFirst filterLazy filterLazyAsync
      filterLazyChunked getFilterCacheStats isExpression isGeoPoint isLogicalExpression isOperatorExpression
      isValidAgeQuery isValidDate isValidDayOfWeek isValidGeoPoint isValidRelativeTime isValidTimeOfDay isWeekday
      isWeekend matches omitEmpty select typedFilter validateExpression validateOptions`,
  },
  {
    entry: '@cribble/core/dialects',
    load: () => import('@cribble/core/dialects'),
    names: 'fromKvQuery fromListingFilter fromMongo fromRules fromTypeormWhere',
  },
  { entry: '@cribble/core/indexing', load: () => import('@cribble/core/indexing'), names: 'createIndex' },
  { entry: '@cribble/core/listing', load: () => import('@cribble/core/listing'), names: 'createListing' },
  { entry: '@cribble/core/query', load: () => import('@cribble/core/query'), names: 'parseQuery' },
  { entry: '@cribble/core/search', load: () => import('@cribble/core/search'), names: 'highlight search' },
  { entry: '@cribble/core/tree', load: () => import('@cribble/core/tree'), names: 'buildTree filterTree pathTo' },
  {
    entry: '@cribble/core/json',
    load: () => import('@cribble/core/json'),
    names: 'parseExpression stringifyExpression',
  },
  { entry: '@cribble/core/url', load: () => import('@cribble/core/url'), names: 'fromSearchParams toSearchParams' },
  { entry: '@cribble/core/sql', load: () => import('@cribble/core/sql'), names: 'createSqlListing toSql' },
];

test.each(entries)('the exports of $entry', async ({ load, names }) => {
  expect(Object.keys(await load()).sort()).toEqual(names.trim().split(/\s+/).sort());
});
