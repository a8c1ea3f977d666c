import { quoted } from './words.ts';

/** Makes headers into keys for a row, and notes each one that had to change. */
export function distinctNames(headers: readonly string[], notes: string[]): string[] {
  const written = headers.map((header) => header.replace(/\s+/g, ' ').trim());
  const reserved = new Set(written);
  const taken = new Set(['', '__proto__']);

  return written.map((header, index) => {
    let name = header;
    if (taken.has(header)) {
      const stem = header === '' ? `Column ${index + 1}` : header === '__proto__' ? 'proto' : header;
      name = stem;
      for (let copy = 2; taken.has(name) || reserved.has(name); copy++) name = `${stem} ${copy}`;
      notes.push(
        header === ''
          ? `A column with no name is called ${quoted(name)}.`
          : `Column ${index + 1}, ${quoted(header)}, is renamed ${quoted(name)}.`,
      );
    }
    taken.add(name);
    return name;
  });
}
