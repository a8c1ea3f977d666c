import { BORDER_TOLERANCE, METERS_PER_DEGREE, type Box, type Ring } from '../../operators/geo.ts';
import { EARTH_RADIUS_METERS, type Point } from '../../base/points.ts';
import { all, any, FALSE, type Builder, type Sql } from '../syntax/fragments.ts';
import type { Value } from '../values/slot.ts';

const float = (number: number, builder: Builder): Sql => builder.parameter(`${number}`, 'float8');

const within = (sql: Sql, low: number, high: number, builder: Builder): Sql =>
  `${sql} BETWEEN ${float(low, builder)} AND ${float(high, builder)}`;

/** PostgreSQL fails a query in which a product underflows, so a length far below any on Earth becomes 0. */
const gap = (to: Sql, from: Sql): Sql => `(${to} - ${from} + 1e-60::float8 - 1e-60::float8)`;

/** A test of valid coordinates, behind a CASE so that it never meets others. */
const ifValid = (lat: Sql, lng: Sql, holds: Sql): Sql =>
  `CASE WHEN abs(${lat}) <= 90 AND abs(${lng}) <= 180 THEN ${holds} END`;

const pointOf = (value: Value): readonly [Sql, Sql] | undefined =>
  value.kind === 'object' ? value.point() : undefined;

export function nearSql(
  value: Value,
  { center, maxDistanceMeters, minDistanceMeters = 0 }: Ring,
  builder: Builder,
): Sql {
  const [lat, lng] = pointOf(value) ?? [];
  if (!lat || !lng) return FALSE;
  const [fromLat, fromLng] = [float(center.lat, builder), float(center.lng, builder)];
  const halfSine = (to: Sql, from: Sql): Sql => `sin(radians(${gap(to, from)}) / 2) ^ 2`;
  const cosine = (degrees: Sql): Sql => `cos(radians(${gap(degrees, '0')}))`;
  const haversine = `${halfSine(lat, fromLat)} + ${halfSine(lng, fromLng)} * ${cosine(lat)} * ${cosine(fromLat)}`;
  const meters = `${2 * EARTH_RADIUS_METERS} * asin(least(1, sqrt(${haversine})))`;
  // The band of latitudes lets an index rule out most rows.
  const reach = maxDistanceMeters / METERS_PER_DEGREE + 1e-9;
  return all([
    within(lat, center.lat - reach, center.lat + reach, builder),
    ifValid(lat, lng, within(meters, minDistanceMeters, maxDistanceMeters, builder)),
  ]);
}

export function boxSql(value: Value, { southwest, northeast }: Box, builder: Builder): Sql {
  const [lat, lng] = pointOf(value) ?? [];
  if (!lat || !lng) return FALSE;
  const [west, east] = [southwest.lng, northeast.lng];
  const isAcross =
    west <= east
      ? within(lng, west, east, builder)
      : any([within(lng, west, 180, builder), within(lng, -180, east, builder)]);
  return all([within(lat, southwest.lat, northeast.lat, builder), isAcross]);
}

export function polygonSql(value: Value, points: readonly Point[], builder: Builder): Sql {
  const [lat, lng] = pointOf(value) ?? [];
  if (!lat || !lng) return FALSE;
  const starts = [points.at(-1)!, ...points.slice(0, -1)];
  const corners = [starts, points].flatMap((ends) =>
    (['lat', 'lng'] as const).map((axis) =>
      builder.parameter(
        ends.map((end) => `${end[axis]}`),
        'float8[]',
      ),
    ),
  );
  const edge = builder.alias();
  const [fromLat, fromLng, toLat, toLng] = ['from_lat', 'from_lng', 'to_lat', 'to_lng'].map(
    (name) => `${edge}.${name}`,
  ) as [Sql, Sql, Sql, Sql];
  const [rise, run] = [gap(toLat, fromLat), gap(toLng, fromLng)];
  const side = `(${run} * ${gap(lat, fromLat)} - ${rise} * ${gap(lng, fromLng)})`;
  const isOnBorder = all([
    `${lat} BETWEEN SYMMETRIC ${fromLat} AND ${toLat}`,
    `${lng} BETWEEN SYMMETRIC ${fromLng} AND ${toLng}`,
    `abs(${side}) <= ${BORDER_TOLERANCE} * sqrt(${rise} ^ 2 + ${run} ^ 2)`,
  ]);
  const isCrossed = `(${fromLat} > ${lat}) <> (${toLat} > ${lat}) AND (${side} > 0) = (${rise} > 0)`;
  const edges = `unnest(${corners.join(', ')}) AS ${edge}(from_lat, from_lng, to_lat, to_lng)`;
  return ifValid(
    lat,
    lng,
    `(SELECT bool_or(${isOnBorder}) OR count(*) FILTER (WHERE ${isCrossed}) % 2 = 1 FROM ${edges})`,
  );
}
