/** The values that rows and operands share, so that conditions often meet their edges. */

/** Shortly after the clocks went back in Europe. */
export const NOW = new Date('2025-10-26T12:00:00Z');

const words = (text: string): string[] => text.trim().split(/\s+/);

export const TEXTS: string[] = [
  ...words(String.raw`
    Berlin berlin BERLIN Bern São sao SÃO Zürich ZURICH İstanbul istanbul ISTANBUL ıspanak Straße STRASSE STRAẞE
    ΟΔΟΣ οδος οδοσ Œuvre oeuvre Łódź ǅ ǆ ſun Sun ﬁn Москва МОСКВА 東京 がっこう 한국 😀 a😀b 𐐀 𐐨 ～ 100% a_b axb
    back\slash !bang it's "quoted" {a,b} NULL null 12 1.5 true a.b [x] $1 -- ^a$`),
  ...['', ' ', 'San José', 'new york', 'New  York', 'two\nlines', 'e\u0301cole', 'école', '\u212aelvin', 'kelvin'],
];

export const INTEGERS: number[] = [0, 1, -1, 2, 3, 7, 12, 100, -100, 2_147_483_647, -2_147_483_648];
export const DECIMALS: number[] = [0, 1, 2, 12, 0.1, 0.25, 1.5, -1.5, 2.5, 99.99, 1e-7, 1e21, NOW.getTime() - 5000];
export const FLOATS: number[] = [...DECIMALS, 0.1 + 0.2, 1 / 3, 1e300, 5e-324, NaN, Infinity, -Infinity];

export const INSTANTS: Date[] = words(`
  2025-10-26T12:00Z 2025-10-26T11:59:55Z 2025-10-26T00:30Z 2025-10-26T01:30Z 2025-10-25T22:00Z
  2025-10-25T21:59:59.999Z 2025-10-27T03:00Z 2025-10-30T18:45Z 2025-11-02T04:30Z 2025-11-02T05:30Z 2025-03-30T01:30Z
  2025-06-30T23:00Z 2025-07-01T00:00Z 2024-10-26T12:00Z 2024-02-29T08:00Z 2007-10-26T13:00Z 2018-02-18T02:30Z
  1970-01-01T00:00Z 1969-12-31T23:59:59.999Z 1955-05-05T05:05Z`).map((text) => new Date(text));

export const DAYS: string[] = words(`
  2025-10-26 2025-10-25 2025-10-27 2025-11-02 2025-03-30 2025-06-30 2025-07-01 2024-10-26 2024-10-27 2024-02-29
  2007-10-26 2018-02-17 2018-11-04 1970-01-01 1969-12-31`);

export const ISO_TEXTS: string[] = [
  ...DAYS,
  ...words(`
    2025-10-26T02:30 2025-03-30T02:30 2025-11-02T01:30:00 2025-10-26T12:00Z 2025-10-26T14:00+02:00 2025-10-26T06:30-0530
    2025-10-26T11:30-00:30 2025-10-27T05:00+02 2025-06-30T23:00:00.0009Z 2025-10-25T23:59:59.9999 2007-10-26T13:00+19:59
    2025-02-30 2023-02-29 2025-13-01 2025-10-26T24:00 soon`),
  '2025-10-26 12:00',
];

export const ZONES: string[] = words(`
  UTC Europe/Berlin America/New_York America/Sao_Paulo America/Havana Asia/Kathmandu Australia/Lord_Howe
  Pacific/Kiritimati europe/london +05:30 -03:00 CET EST Etc/GMT+5 Asia/Calcutta US/Pacific`);

export const POINTS: { lat: number; lng: number }[] = [
  [52.52, 13.405],
  [52.4, 13.06],
  [48.137, 11.575],
  [0, 0],
  [10, 10],
  [5, 5],
  [0, 10],
  [-17.7, 178.1],
  [-14.3, -170.7],
  [90, 180],
  [1e-300, 20],
].map(([lat, lng]) => ({ lat: lat!, lng: lng! }));

export const JSON_KEYS: string[] = ['a', 'a', 'b', 'b', 'a.b', '0', 'size'];
