/** A place on Earth, in degrees. */
export interface GeoPoint {
  /** Latitude, from -90 to 90. */
  lat: number;
  /** Longitude, from -180 to 180. In an operand it may lie beyond, as a panned map reports it. */
  lng: number;
}

/** A point in any shape that is understood. GeoJSON puts the longitude first. */
export type AnyGeoPoint =
  | GeoPoint
  | { lat: number; lon: number }
  | { latitude: number; longitude: number }
  | { type: 'Point'; coordinates: readonly number[] };

/** A field that may hold a point: its coordinates may be unset, and an inferred GeoJSON `type` is just `string`. */
export type PointField =
  | { lat: Degrees; lng: Degrees }
  | { lat: Degrees; lon: Degrees }
  | { latitude: Degrees; longitude: Degrees }
  | { type: string; coordinates: readonly number[] };
type Degrees = number | null | undefined;

/** The operand of `$near`: a circle, or a ring. */
export interface NearOperator {
  /** The point to measure from. */
  center: AnyGeoPoint;
  /** The greatest distance that matches. */
  maxDistanceMeters: number;
  /** The least distance that matches. */
  minDistanceMeters?: number | undefined;
}

/** The operand of `$geoBox`: two opposite corners. */
export type GeoBoxOperator =
  { southwest: AnyGeoPoint; northeast: AnyGeoPoint } | { bottomLeft: AnyGeoPoint; topRight: AnyGeoPoint };

/** The operand of `$geoPolygon`. */
export interface GeoPolygonOperator {
  /** The corners in order, three or more. */
  points: readonly AnyGeoPoint[];
}

/** The operators for points. */
export interface GeospatialOperators {
  /** Lies within a distance of a centre. */
  $near?: NearOperator | undefined;
  /** Lies in a box, edges included. The box may cross the antimeridian, or be larger than the world. */
  $geoBox?: GeoBoxOperator | undefined;
  /** Lies in a polygon, border included. */
  $geoPolygon?: GeoPolygonOperator | undefined;
}
