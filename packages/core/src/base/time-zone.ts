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
  // No zone has changed its offset and changed it back within three days. Around a change, finer spans take over.
  if (!zones.has(timeZone)) zones.set(timeZone, remembering(remembering(askIntl(timeZone), HOUR), 3 * DAY));
  return zones.get(timeZone)!;
}

function askIntl(timeZone: string): Zone {
  const formatter = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    // An instant beyond the range of `Date` gets the offset of 1970.
    const [, sign, ...parts] = /GMT(.?)(\d*):?(\d*):?(\d*)/.exec(formatter.format(+new Date(instant) || 0))!;
    return ((sign === '+' ? 1000 : -1000) * parts.reduce((total, part) => total * 60 + +part, 0)) | 0;
  };
}

/** `Intl` is far too slow to ask per row, so the offset of each span of time is kept, or `null` if it changes within. */
function remembering(ask: Zone, length: number): Zone {
  const offsets = new Map<number, number | null>();
  return (instant) => {
    const span = Math.floor(instant / length);
    let offset = offsets.get(span);
    if (offset === undefined) {
      if (offsets.size > 100_000) offsets.clear();
      offset = ask(span * length);
      offsets.set(span, (offset = offset === ask(span * length + length - 1) ? offset : null));
    }
    return offset ?? ask(instant);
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
