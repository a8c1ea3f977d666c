import type { Random } from './random.ts';
import { things } from './things.ts';
import { DAYS, DECIMALS, FLOATS, INSTANTS, INTEGERS, ISO_TEXTS, NOW, POINTS, TEXTS, ZONES } from './values.ts';

const JSON_PATHS = String.raw`meta meta.a meta.a meta.b meta.a.b meta.a\.b meta.a.0 meta.0 meta.* meta.a.* meta.*.b
  meta.a.b.a meta.size meta.0.a meta.a.00`.split(/\s+/);

const PATHS = {
  text: ['name', 'name', 'name', 'code', 'tags', 'tags.0', 'parts.name', 'parts.tags', 'born'],
  number: ['count', 'ratio', 'price', 'scores', 'scores.1', 'parts.count', 'place.lat'],
  date: ['seen', 'seen', 'born', 'iso', 'iso', 'visits', 'holidays', 'parts.notes.seen', 'price'],
  list: ['tags', 'scores', 'visits', 'holidays', 'parts', 'parts.tags', 'parts.notes', 'parts.count'],
  point: ['place', 'spot'],
  other: ['active'],
};
type Kind = keyof typeof PATHS;

const REGEXES = [
  ...[/^b/i, /n$/, /[a-z]{6}/, /\d+\.\d/, /^.$/, /^.$/u, /^a..b$/, /\bnew\b/i, /\Bor/, /^lines/m, /two.lines/s],
  ...[/\p{Lu}{2}/u, /[^\w\s]/, /s(?!t)/i, /(?<=a)[_x]/, /(er|ur)+?[il]/i, /k/iu, /σ/i, /e/y, /^$/, /\\|\[/, /[^]{9}/],
  ...[/^\s*$/, /-10-2[56]/, /(?<first>B)e|/, /\u{1f600}/u, /[à-ÿ]/i, /(a)\1/],
];

/** Makes random expressions and options. `used` collects the operators and forms that they are made of. */
export function createExpressions({ between, chance, list, pick }: Random, used = new Set<string>()) {
  const text = (): string => {
    const whole = pick(chance(0.85) ? TEXTS : ISO_TEXTS);
    return pick([whole, whole, whole.toUpperCase(), whole.toLowerCase()]);
  };
  const piece = (): string => [...text()].slice(pick([0, 0, 1, 2]), pick([2, 3, 99])).join('');
  const pattern = (): string =>
    [...text()].map((letter) => (chance(0.7) ? letter : pick(['%', '%', '_', `\\${letter}`]))).join('');
  const number = (): number | bigint =>
    chance(0.1) ? BigInt(pick(INTEGERS)) : pick(pick([INTEGERS, DECIMALS, FLOATS.filter((one) => !isNaN(one))]));
  const date = (): unknown => pick(pick<unknown[]>([INSTANTS, DAYS, ISO_TEXTS.slice(0, -6)]));
  // A map may be panned to another copy of the world.
  const mapPoints = POINTS.flatMap(({ lat, lng }) => [0, 0, 0, 360, -360].map((shift) => ({ lat, lng: lng + shift })));
  const point = (): { lat: number; lng: number } => pick(mapPoints);
  const sample = (kind: Kind): unknown => {
    if (kind === 'text') return text();
    if (kind === 'date') return date();
    if (kind === 'number') return chance(0.05) ? NaN : number();
    if (kind === 'other') return pick([true, false, null]);
    if (kind === 'list' && chance(0.7)) return sample(pick(['text', 'number', 'date']));
    const row = pick(things);
    return pick(kind === 'point' ? [row.place, row.spot] : [row.tags, row.scores, row.holidays, row.meta, []]);
  };
  const value = (kind: Kind, path: string): unknown =>
    chance(0.1) ? null : chance(0.5) && !path.startsWith('parts') ? heldAt(path) : sample(kind);
  const end = (kind: Kind): unknown => (kind === 'text' ? text() : kind === 'date' ? date() : number());
  const duration = (): object => ({ [pick(['days', 'hours', 'minutes'])]: pick([0, 1, 12, 24, 400, 1e12]) });
  const timezone = (): string | undefined => (chance(0.3) ? pick(ZONES) : undefined);
  const weekdays = (): number[] => list(0, 4, () => between(0, 6));
  const comparison = (amounts: number[]): object => ({
    [pick(['$eq', '$ne', '$gt', '$gte', '$lt', '$lte'])]: pick(amounts),
  });
  const flag = (): boolean => chance(0.5);
  const searchText = (): string => list(1, 2, () => (chance(0.8) ? piece() : `"${text()}"`)).join(' ');

  const ORDERED: Kind[] = ['number', 'date', 'text'];
  const EVERY = Object.keys(PATHS) as Kind[];
  /** By operator: the kinds of field that it is meant for, and its operand there. */
  const operators: Record<string, [Kind[], (kind: Kind, path: string, depth: number) => unknown]> = {
    $eq: [EVERY, value],
    $ne: [EVERY, value],
    $in: [EVERY, (kind, path) => list(0, 5, () => (chance(0.05) ? pick(REGEXES) : value(kind, path)))],
    $nin: [EVERY, (kind, path) => list(0, 5, () => value(kind, path))],
    $gt: [ORDERED, end],
    $gte: [ORDERED, end],
    $lt: [ORDERED, end],
    $lte: [ORDERED, end],
    $between: [ORDERED, (kind) => [end(kind), end(kind)]],
    $mod: [['number'], () => [pick([2, 3, -2, 0.5, 7]), pick([0, 0, 1, -1, 0.25])]],
    $startsWith: [['text'], piece],
    $endsWith: [['text'], piece],
    $contains: [['text', 'list'], (kind, path) => (kind === 'text' ? piece() : elementAt(path))],
    $like: [['text'], pattern],
    $ilike: [['text'], pattern],
    $regex: [['text'], () => (chance(0.7) ? pick(REGEXES) : pick(['^s', 'ü|é', 'IN$', 'İ']))],
    $match: [['text'], () => pick(REGEXES)],
    $search: [['text', 'text', 'number', 'list'], (kind) => (kind === 'number' ? `${number()}` : searchText())],
    $all: [['list'], (kind, path) => list(+chance(0.9), 2, () => (chance(0.9) ? elementAt(path) : sample(kind)))],
    $containedBy: [['list'], (_, path) => list(0, 12, () => elementAt(path))],
    $size: [['list'], () => (flag() ? between(0, 3) : comparison([0, 1, 2, 1.5]))],
    $elemMatch: [['list'], (_, path, depth) => elementCondition(path, depth)],
    $exists: [EVERY, flag],
    $isEmpty: [EVERY, flag],
    $type: [EVERY, () => pick(['string', 'number', 'bool', 'date', 'array', 'object', 'null', String, Date, Object])],
    $near: [
      ['point'],
      () => ({
        center: point(),
        maxDistanceMeters: pick([0, 30_000, 1e6, 2e6, Infinity]),
        minDistanceMeters: pick([undefined, 0, 1000]),
      }),
    ],
    $geoBox: [
      ['point'],
      () => {
        const [southwest, northeast] = [point(), point()].sort((left, right) => left.lat - right.lat);
        return { southwest, northeast };
      },
    ],
    $geoPolygon: [['point'], () => ({ points: list(3, 5, () => point()) })],
    $recent: [['date'], duration],
    $upcoming: [['date'], duration],
    $withinTimeRange: [['date'], () => ({ days: pick([-2, 0, 7]), hours: pick([-12, 0, 1]) })],
    $dayOfWeek: [['date'], () => (flag() ? weekdays() : { days: weekdays(), timezone: timezone() })],
    $isWeekday: [['date'], flag],
    $isWeekend: [['date'], flag],
    $timeOfDay: [['date'], () => ({ start: between(0, 23), end: between(0, 23), timezone: timezone() })],
    $age: [
      ['date'],
      () => ({
        unit: pick(['years', 'years', 'months', 'days']),
        ...pick([{ min: pick([0, 1, 1.5, 18]) }, { min: 0.5, max: pick([1, 12, 365]) }, comparison([0, 1, 12, 18])]),
      }),
    ],
    $isBefore: [['date'], date],
    $isAfter: [['date'], date],
  };

  /** Something that a row really holds at or near a path, so that conditions on it often match. */
  function heldAt(path: string): unknown {
    const step = (holder: unknown, key: string): unknown =>
      key === '*' ? pick(Object.values(holder ?? {})) : Object(/\d/.test(key) ? holder : anElementOf(holder))[key];
    return list(5, 5, () => path.split('.').reduce(step, pick(things))).find((held) => held != null) ?? null;
  }
  const anElementOf = (held: unknown): unknown => (Array.isArray(held) ? pick(held) : held);
  const elementAt = (path: string): unknown => anElementOf(heldAt(path)) ?? null;

  const using = <T>(name: string, made: T): T => (used.add(name), made);

  function operatorAt(name: string, kind: Kind, path: string, depth: number): object {
    const operand = operators[name]![1](kind, path, depth);
    const hasOptions = name === '$regex' && typeof operand === 'string' && flag();
    return using(name, { [name]: operand, ...(hasOptions && using('$options', { $options: pick(['', 'iu']) })) });
  }

  function anyOperator(kind: Kind, path: string, depth: number): object {
    const fitting = Object.keys(operators).filter((name) => operators[name]![0].includes(kind));
    return operatorAt(pick(fitting.filter((name) => depth || name !== '$elemMatch')), kind, path, depth - 1);
  }

  function elementCondition(path: string, depth: number): unknown {
    const at = (field: string, kind: Kind): object => ({ [field]: anyOperator(kind, field, 0) });
    if (path === 'parts') return { ...at('name', 'text'), ...at('count', 'number') };
    if (path === 'parts.notes') return at('seen', 'date');
    if (path.startsWith('meta') && flag()) return at(pick(['a', 'b', 'a.b']), pick(EVERY));
    if (chance(0.2)) return piece();
    const kind = /tags/.test(path) ? 'text' : /scores/.test(path) ? 'number' : pick(ORDERED);
    return anyOperator(kind, path, Math.max(depth, 0));
  }

  /** Mostly a field of the kind, else one in JSON, and now and then one that the operator is not meant for. */
  const pathFor = (kind: Kind): string => pick(chance(0.25) ? JSON_PATHS : PATHS[chance(0.1) ? pick(EVERY) : kind]);

  function condition(): unknown {
    const name = pick(Object.keys(operators));
    const kind = pick(operators[name]![0]);
    const path = pathFor(kind);
    return { [path]: operatorAt(name, kind, path, 1) };
  }

  const plainText = (): string => pick(['', '', '!']) + pick([text, pattern])();
  const forms: Record<string, (depth: number) => unknown> = {
    'text at the top': () => pick(['', '!']) + pick([piece, pattern, () => `${number()}`])(),
    'value at the top': () => pick([number(), flag(), pick(INSTANTS), pick(REGEXES)]),
    'text at a field': () => ({ [pathFor('text')]: plainText() }),
    'value at a field': () => ({ [pathFor(pick(EVERY))]: pick([number(), flag(), null, pick(INSTANTS)]) }),
    'list at a field': () => ({ [pathFor('text')]: list(0, 4, pick<() => unknown>([plainText, number, () => null])) }),
    alias: () => ({ $label: plainText() }),
    $search: () => ({ $search: { text: searchText(), fields: list(0, 2, () => pathFor('text')) } }),
    $and: (depth) => ({ $and: list(0, 2, () => expression(depth - 1)) }),
    $or: (depth) => ({ $or: list(0, 3, () => expression(depth - 1)) }),
    $nor: (depth) => ({ $nor: list(0, 2, () => expression(depth - 1)) }),
    $not: (depth) => ({ $not: expression(depth - 1) }),
  };

  function expression(depth = 2): unknown {
    if (!depth || chance(0.7)) return condition();
    const name = pick(Object.keys(forms));
    return using(name, forms[name]!(depth));
  }

  const options = () => ({
    now: NOW,
    timeZone: chance(0.9) ? pick(ZONES) : undefined,
    caseSensitive: chance(0.25),
    maxDepth: between(1, 4),
    aliases: { $label: ['name', 'parts.name'] },
  });

  return { expression, options, searchText, names: [...Object.keys(operators), ...Object.keys(forms), '$options'] };
}
