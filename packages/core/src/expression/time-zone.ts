export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** A time zone: what its clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (instant: number) => number;

// About three days: no zone has changed its offset and changed it back within that time.
const SPAN = 2 ** 28;
const MAX_SPANS = 50_000;
const LAST_INSTANT = 8.64e15;

const zones = /* @__PURE__ */ new Map<string, Zone>();
let scratch: Date | undefined;

function systemZone(instant: number): number {
  (scratch ??= new Date(0)).setTime(instant);
  return -scratch.getTimezoneOffset() * MINUTE;
}

/** The zone with this name, or the system's. Throws a `RangeError` for a name that `Intl` does not know. */
export function zoneNamed(name: string | undefined): Zone {
  if (name === undefined) return systemZone;
  const key = name.toLowerCase();
  if (!zones.has(key)) zones.set(key, remembering(askIntl(name)));
  return zones.get(key)!;
}

export function isTimeZone(name: unknown): name is string {
  try {
    return typeof name === 'string' && !!zoneNamed(name);
  } catch {
    return false;
  }
}

function askIntl(timeZone: string): Zone {
  const formatter = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const text = formatter.format(Math.max(-LAST_INSTANT, Math.min(instant, LAST_INSTANT)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)?(\d+)?:?(\d+)?:?(\d+)?/.exec(text)!;
    return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * 1000);
  };
}

/** `Intl` is far too slow to ask per row, so each span of time is asked about once. */
function remembering(ask: Zone): Zone {
  const spans = new Map<number, number | Zone>();
  const learn = (span: number): number | Zone => {
    let start = span * SPAN;
    let change = start + SPAN;
    const before = ask(start);
    const after = ask(change);
    while (before !== after && change - start > 1) {
      const middle = (start + change) / 2;
      if (ask(middle) === before) start = middle;
      else change = middle;
    }
    const offset = before === after ? before | 0 : (instant: number) => (instant < change ? before : after);
    if (spans.size > MAX_SPANS) spans.clear();
    spans.set(span, offset);
    return offset;
  };
  return (instant) => {
    const span = Math.floor(instant / SPAN) | 0;
    const offset = spans.get(span) ?? learn(span);
    return typeof offset === 'number' ? offset : offset(instant);
  };
}

/** The instant at which a zone's clocks show a time. As in `Date`, a repeated time is its first occurrence and a skipped one moves forward. */
export function instantOfWallTime(wallTime: number, zone: Zone): number {
  const before = zone(wallTime - DAY);
  const after = zone(wallTime + DAY);
  return (
    wallTime -
    (before === after || zone(wallTime - before) === before || zone(wallTime - after) !== after ? before : after)
  );
}
