import { EARTH_RADIUS_METERS, type Point } from '../../base/points.ts';
import { BORDER_TOLERANCE, METERS_PER_DEGREE, wrappedPolygons, type Box, type Ring } from '../../operators/geo.ts';
import type { Builder } from '../syntax/builder.ts';
import { and, onlyIf, or, type Sql } from '../syntax/fragments.ts';
import type { Coordinates } from '../values/slot.ts';

const floatParameter = (number: number, builder: Builder): Sql => builder.parameter(String(number), 'float8');

const between = (sql: Sql, low: number, high: number, builder: Builder): Sql =>
  `${sql} BETWEEN ${floatParameter(low, builder)} AND ${floatParameter(high, builder)}`;

/** PostgreSQL fails a query in which a product underflows. Adding and subtracting 1e-60 rounds a tinier result to 0. */
const difference = (to: Sql, from: Sql): Sql => `(${to} - ${from} + 1e-60::float8 - 1e-60::float8)`;

/** Evaluates a condition for valid coordinates only. Others, such as an infinite one, could fail the query. */
const ifValid = ({ lat, lng }: Coordinates, condition: Sql): Sql =>
  onlyIf(`abs(${lat}) <= 90 AND abs(${lng}) <= 180`, condition);

/** Metres along the Earth's surface, by the haversine formula. */
function metersBetween(from: Coordinates, to: Coordinates): Sql {
  const haversine = (degrees: Sql): Sql => `sin(radians(${degrees}) / 2) ^ 2`;
  const cosine = (degrees: Sql): Sql => `cos(radians(${difference(degrees, '0')}))`;
  const latTerm = haversine(difference(to.lat, from.lat));
  const lngTerm = `${haversine(difference(to.lng, from.lng))} * ${cosine(to.lat)} * ${cosine(from.lat)}`;
  return `${2 * EARTH_RADIUS_METERS} * asin(least(1, sqrt(${latTerm} + ${lngTerm})))`;
}

export function nearSql(point: Coordinates, ring: Ring, builder: Builder): Sql {
  const { center, maxDistanceMeters, minDistanceMeters = 0 } = ring;
  const from = { lat: floatParameter(center.lat, builder), lng: floatParameter(center.lng, builder) };
  // The band of latitudes lets an index rule out most rows. It is a little wider, to allow for rounding.
  const maxDegrees = maxDistanceMeters / METERS_PER_DEGREE + 1e-9;
  return and([
    between(point.lat, center.lat - maxDegrees, center.lat + maxDegrees, builder),
    ifValid(point, between(metersBetween(from, point), minDistanceMeters, maxDistanceMeters, builder)),
  ]);
}

export function boxSql({ lat, lng }: Coordinates, { southwest, northeast }: Box, builder: Builder): Sql {
  const crossesAntimeridian = southwest.lng > northeast.lng;
  const hasLongitude = crossesAntimeridian
    ? or([between(lng, southwest.lng, 180, builder), between(lng, -180, northeast.lng, builder)])
    : between(lng, southwest.lng, northeast.lng, builder);
  return and([between(lat, southwest.lat, northeast.lat, builder), hasLongitude]);
}

/** A `FROM` item with a row for each edge of a polygon. */
function edgesOf(corners: readonly Point[], alias: Sql, builder: Builder): Sql {
  const column = (points: readonly Point[], axis: keyof Point): Sql => {
    const degrees = points.map((point) => String(point[axis]));
    return builder.parameter(degrees, 'float8[]');
  };
  const previous = [corners.at(-1)!, ...corners.slice(0, -1)];
  const columns = [column(previous, 'lat'), column(previous, 'lng'), column(corners, 'lat'), column(corners, 'lng')];
  return `unnest(${columns.join(', ')}) AS ${alias}(from_lat, from_lng, to_lat, to_lng)`;
}

/** Ray casting: a point is in a polygon if it is on an edge, or if a ray from it crosses an odd number of edges. */
function isInPolygon(point: Coordinates, corners: readonly Point[], builder: Builder): Sql {
  const edge = builder.alias();
  const from = { lat: `${edge}.from_lat`, lng: `${edge}.from_lng` };
  const to = { lat: `${edge}.to_lat`, lng: `${edge}.to_lng` };
  const rise = difference(to.lat, from.lat);
  const run = difference(to.lng, from.lng);
  // Its sign says on which side of the edge the point lies.
  const crossProduct = `(${run} * ${difference(point.lat, from.lat)} - ${rise} * ${difference(point.lng, from.lng)})`;
  const isOnEdge = and([
    `${point.lat} BETWEEN SYMMETRIC ${from.lat} AND ${to.lat}`,
    `${point.lng} BETWEEN SYMMETRIC ${from.lng} AND ${to.lng}`,
    `abs(${crossProduct}) <= ${BORDER_TOLERANCE} * sqrt(${rise} ^ 2 + ${run} ^ 2)`,
  ]);
  const spansLatitude = `(${from.lat} > ${point.lat}) <> (${to.lat} > ${point.lat})`;
  const isCrossed = `${spansLatitude} AND (${crossProduct} > 0) = (${rise} > 0)`;
  const isInside = `bool_or(${isOnEdge}) OR count(*) FILTER (WHERE ${isCrossed}) % 2 = 1`;
  return ifValid(point, `(SELECT ${isInside} FROM ${edgesOf(corners, edge, builder)})`);
}

export function polygonSql(point: Coordinates, corners: readonly Point[], builder: Builder): Sql {
  return or(wrappedPolygons(corners).map((polygon) => isInPolygon(point, polygon, builder)));
}
