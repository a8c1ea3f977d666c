import type { Cell } from './types.ts';

const BOOLEANS = new Map([
  ...['true', 'yes', 'y', 't', '1', 'wahr', 'ja', 'vrai', 'oui', 'verdadero', 'sí'].map(
    (word) => [word, true] as const,
  ),
  ...['false', 'no', 'n', 'f', '0', 'falsch', 'nein', 'faux', 'non', 'falso'].map((word) => [word, false] as const),
]);

/** Whether a cell holds something. */
export function isFilled(cell: Cell | undefined): cell is NonNullable<Cell> {
  return cell !== undefined && cell !== null && cell !== '';
}

/** Whether text is what people and programs write for a missing value, which says nothing about a column's type. */
export function isPlaceholder(text: string): boolean {
  return /^(?:#?n\/?a|nan|-?inf(?:inity)?|null|none|nil|\\N|[-–—?.]+|#[a-z/0]+[!?])$/i.test(text);
}

/** A cell as text, with a list written as JSON. */
export function asText(cell: Cell): string {
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell);
}

/** The truth that a cell spells, in any case. */
export function parseBoolean(cell: Cell): boolean | undefined {
  return BOOLEANS.get(asText(cell).toLowerCase());
}

/** The list that a cell is, or that it spells as a JSON array. */
export function writtenList(cell: Cell): readonly Cell[] | undefined {
  if (typeof cell === 'object') return cell ?? undefined;
  if (typeof cell !== 'string' || !cell.startsWith('[') || /\d{16}/.test(cell.replace(/"[^"]*"|\.\d+/g, '')))
    return undefined;
  try {
    const items = JSON.parse(cell) as Cell[];
    return items.every((item) => item === null || typeof item !== 'object') ? items : undefined;
  } catch {
    return undefined;
  }
}

/** Any cell as a list. Text is split at bars or semicolons, or else at commas. */
export function parseList(cell: Cell): readonly Cell[] {
  const written = writtenList(cell);
  if (written || typeof cell !== 'string') return written ?? [cell];
  const items = cell.split(/[|;]/.test(cell) ? /[|;]/ : ',');
  return items.map((item) => item.trim()).filter(isFilled);
}
