export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The largest time that a `Date` holds. */
export const MAX_TIME = 8.64e15;

/** A time zone: what its clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (instant: number) => number;

const zones = new Map<string, Zone>();

/** The zone with this name, or the system's. Throws a `RangeError` for a name that `Intl` does not know. */
export function zoneNamed(name: string | undefined): Zone {
  if (name === undefined) return (instant) => -new Date(instant).getTimezoneOffset() * MINUTE;
  const timeZone = name.toLowerCase();
  if (!zones.has(timeZone)) {
    // No zone has changed its offset and changed it back within three days. Around a change, hours take over.
    const byHour = cachedBySpan(zoneFromIntl(timeZone), HOUR);
    zones.set(timeZone, cachedBySpan(byHour, 3 * DAY));
  }
  return zones.get(timeZone)!;
}

function zoneFromIntl(timeZone: string): Zone {
  const formatter = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    // An instant beyond the range of `Date` gets the offset of 1970.
    const text = formatter.format(Math.abs(instant) <= MAX_TIME ? instant : 0);
    const [, sign, hours, minutes, seconds] = /GMT(.?)(\d*):?(\d*):?(\d*)/.exec(text)!;
    const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return sign === '+' || offset === 0 ? offset : -offset;
  };
}

const MAX_CACHED_SPANS = 100_000;

/** `Intl` is far too slow to ask per row, so the offset of each span of time is kept, unless it changes within. */
function cachedBySpan(zone: Zone, length: number): Zone {
  const offsets = new Map<number, number | 'changes'>();
  return (instant) => {
    const span = Math.floor(instant / length);
    let offset = offsets.get(span);
    if (offset === undefined) {
      if (offsets.size > MAX_CACHED_SPANS) offsets.clear();
      const atStart = zone(span * length);
      const atEnd = zone(span * length + length - 1);
      offset = atStart === atEnd ? atStart : 'changes';
      offsets.set(span, offset);
    }
    return offset === 'changes' ? zone(instant) : offset;
  };
}

/**
 * The instant at which a zone's clocks show a time.
 * As in `Date`, a repeated time is its first occurrence, and a skipped one moves forward.
 */
export function instantOfWallTime(wallTime: number, zone: Zone): number {
  const before = zone(wallTime - DAY);
  const after = zone(wallTime - before);
  return wallTime - (zone(wallTime - after) === after ? after : before);
}
