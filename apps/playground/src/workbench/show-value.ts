/** A value as code would spell it. */
export function showValue(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}

/** A row's field as a table shows it. */
export function showField(row: object, field: string): string {
  const value = (row as Record<string, unknown>)[field];
  if (value instanceof Date) return value.toISOString().slice(0, 16).replace('T', ' ');
  return typeof value === 'number' ? value.toLocaleString('en') : String(value);
}
