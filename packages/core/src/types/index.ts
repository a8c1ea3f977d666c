export type { ArrayOperators } from './arrays';
export type { ComparisonOperators } from './comparison';
export type { CustomAliases, CustomOperators } from './custom';
export type {
  AgeOperator,
  AgeQuery,
  AgeUnit,
  DateTimeOperators,
  RecentOperator,
  RelativeTimeQuery,
  TimeOfDayOperator,
  TimeOfDayQuery,
  UpcomingOperator,
} from './datetime';
export type {
  AsyncExpression,
  AsyncPredicate,
  Expression,
  LogicalExpression,
  LogicalOperators,
  ObjectExpression,
  Predicate,
} from './expression';
export type { OperatorExpression } from './fields';
export type {
  AnyGeoPoint,
  GeoBoxOperator,
  GeoPoint,
  GeoPolygonOperator,
  GeospatialOperators,
  NearOperator,
} from './geo';
export type {
  ArrayOperator,
  ComparisonOperator,
  DateTimeOperator,
  GeospatialOperator,
  LogicalOperator,
  Operator,
  StringOperator,
} from './operator-names';
export type { FilterOptions, OrderBy } from './options';
export type { PathValue } from './path-value';
export type { NestedKeyOf } from './paths';
export type { StringOperators } from './text';
export type {
  CacheEntry,
  CacheKey,
  DeepPartial,
  Filterable,
  FilterableArray,
  LazyFilterIterator,
  PerformanceMetrics,
  WithoutEmpty,
} from './utility';
