// `toCleanPoint` of `fields/convert.ts`, in SQL.
import { onlyIf, type Sql } from '../syntax/fragments.ts';
import { withValue } from '../syntax/with-value.ts';
import type { Context, Coordinates, ObjectValue, StoredValue } from '../values/slot.ts';
import { convert, scalarsIn } from './conversions.ts';

function toDegrees(value: StoredValue, context: Context): Sql {
  const numbers = scalarsIn(value).flatMap((scalar) => convert(scalar, 'number', context));
  const floats = numbers.map(({ sql }) => `(${sql})::float8`);
  return floats.length === 1 ? floats[0]! : `coalesce(${[...floats, 'NULL::float8'].join(', ')})`;
}

function wrapped({ lat, lng }: Coordinates, context: Context): Coordinates {
  const wrap = (degrees: Sql): Sql =>
    `CASE WHEN abs(${degrees}) > 180 THEN ${degrees} - 360 * floor(${degrees} / 360 + 0.5) ELSE ${degrees} END`;
  return { lat, lng: withValue(lng, context, wrap) };
}

export const isPoint = ({ lat, lng }: Coordinates): Sql => `(abs(${lat}) <= 90 AND abs(${lng}) <= 180)`;

/** Coordinates may be text, and a longitude may lie past 180. */
export function cleanCoordinates(object: ObjectValue, context: Context): Coordinates | undefined {
  const point = object.coordinates((value) => toDegrees(value, context));
  return point && wrapped(point, context);
}

/** The JSON of the point that text such as `'52.5, 13.4'` names, else NULL. */
export function pointInText(text: Sql, context: Context): Sql {
  const part = (position: number): Sql =>
    toDegrees({ kind: 'text', sql: `split_part(${text} COLLATE "C", ',', ${position})` }, context);
  const point = wrapped({ lat: part(1), lng: part(2) }, context);
  const hasTwoParts = `${text} COLLATE "C" ~ '^[^,]*,[^,]*$'`;
  return onlyIf(`${hasTwoParts} AND ${isPoint(point)}`, `jsonb_build_object('lat', ${point.lat}, 'lng', ${point.lng})`);
}
