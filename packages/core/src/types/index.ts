export type { ArrayOperators } from './arrays.ts';
export type { ComparisonOperators } from './comparison.ts';
export type { CustomAliases, CustomOperators } from './custom.ts';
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
} from './datetime.ts';
export type { DeclaredFields, DeclaredRow, OptionsFor } from './declared.ts';
export type {
  AsyncExpression,
  AsyncPredicate,
  Expression,
  ExpressionFor,
  LogicalExpression,
  LogicalOperators,
  ObjectExpression,
  Predicate,
} from './expression.ts';
export type { OperatorExpression } from './fields.ts';
export type {
  AnyGeoPoint,
  GeoBoxOperator,
  GeoPoint,
  GeoPolygonOperator,
  GeospatialOperators,
  NearOperator,
} from './geo.ts';
export type {
  ArrayOperator,
  ComparisonOperator,
  DateTimeOperator,
  GeospatialOperator,
  LogicalOperator,
  Operator,
  StringOperator,
} from './operator-names.ts';
export type { FilterOptions, OrderBy, OrderByInput } from './options.ts';
export type { PathValue } from './path-value.ts';
export type { NestedKeyOf } from './paths.ts';
export type { StringOperators } from './text.ts';
export type {
  CacheEntry,
  CacheKey,
  DeepPartial,
  Filterable,
  FilterableArray,
  LazyFilterIterator,
  PerformanceMetrics,
} from './utility.ts';
export type { OmitEmptyOptions, WithoutEmpty } from './omit-empty.ts';
