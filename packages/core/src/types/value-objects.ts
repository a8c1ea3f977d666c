// The dates and numbers of other libraries, known by their public methods.

/** A date of dayjs, Moment, Firestore, Luxon or Temporal. */
export type DateObject = { toDate(): Date } | { toJSDate(): Date } | TemporalDate;

export interface TemporalDate {
  readonly [Symbol.toStringTag]: `Temporal.${'Instant' | 'ZonedDateTime' | 'PlainDateTime' | 'PlainDate'}`;
}

/** A number of decimal.js, Prisma or the like. */
export interface NumberObject {
  toNumber(): number;
}

export type AnyDate = Date | DateObject;
export type AnyNumber = number | bigint | NumberObject;
