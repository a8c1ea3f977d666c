/** One table of results. `name` is also the marker around it in docs/performance.md. */
export interface Table {
  name: string;
  header: string[];
  rows: string[][];
}

const digits = (value: number, significant: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: significant });

export const ms = (time: number): string => `${digits(time, 3)} ms`;

export const times = (ratio: number | undefined): string => (ratio ? `${digits(ratio, 3)}×` : '–');

export function toMarkdown({ header, rows }: Table): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cell: (width: number, column: number) => string): string => `| ${widths.map(cell).join(' | ')} |`;
  const cells = (row: string[]): string =>
    line((width, column) => (row[column] ?? '')[column ? 'padStart' : 'padEnd'](width));
  return [
    cells(header),
    line((width, column) => (column ? ':'.padStart(width, '-') : '-'.repeat(width))),
    ...rows.map(cells),
  ].join('\n');
}
