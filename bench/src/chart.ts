import type { Table } from './table.ts';

const COLOURS = ['#0f766e', '#8b93a1', '#a9b0bb', '#c6cbd3'];
const [LABEL_WIDTH, PLOT_WIDTH, BAR, GAP, TOP] = [170, 440, 14, 14, 44];
const BARS_DRAWN = 7;

/** A bar chart of the first rows of the scan table: each library's time as a multiple of hand-written code's. */
export function chartOf({ header, rows }: Table): string {
  const libraries = header.slice(2);
  const groups = rows.slice(0, BARS_DRAWN).map(([name, , ...cells]) => ({
    name: name!.replaceAll(/[`*]/g, ''),
    ratios: cells.map((cell) => parseFloat(cell.replaceAll('*', ''))),
  }));
  const scale = PLOT_WIDTH / Math.max(...groups.flatMap(({ ratios }) => ratios));
  const groupHeight = libraries.length * BAR + GAP;
  const shapes = groups.flatMap(({ name, ratios }, group) => {
    const top = TOP + group * groupHeight;
    const bars = ratios.map((ratio, at) => {
      const [y, width] = [top + at * BAR, Math.round(ratio * scale)];
      return `<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="${BAR - 2}" fill="${COLOURS[at]}"/><text x="${LABEL_WIDTH + width + 6}" y="${y + 10}" font-size="11">${libraries[at]} ${ratio}×</text>`;
    });
    return [`<text x="${LABEL_WIDTH - 10}" y="${top + 32}" text-anchor="end">${name}</text>`, ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${TOP + groups.length * groupHeight}" font-family="sans-serif" font-size="13" fill="#1c2120">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="24" font-weight="bold">Time as a multiple of a hand-written loop. Shorter is faster.</text>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
