import type { CityState } from './city.ts';

export interface Column {
  title: string;
  /** For `aria-sort`. */
  sorted: 'ascending' | 'descending' | undefined;
  /** The order after a click on the heading. */
  next: CityState['orderBy'];
}

const COLUMNS = [
  { title: 'City', first: 'name', second: '-name' },
  { title: 'Country', first: 'country', second: '-country' },
  { title: 'Kind', first: 'kind', second: '-kind' },
  { title: 'Population', first: '-population', second: 'population' },
] as const;

/** The leading sort key as text, or `undefined` while the best matches come first. */
function leadingKey({ orderBy, search }: CityState): string | undefined {
  const [key] = [orderBy].flat();
  if (typeof key === 'string') return key;
  if (key && 'field' in key && typeof key.field === 'string') return (key.direction === 'desc' ? '-' : '') + key.field;
  return search?.trim() ? undefined : '-population';
}

/** The table's headings. A first click sorts, a second turns the order round, and a third undoes both. */
export function columns(state: CityState): Column[] {
  const key = leadingKey(state);
  return COLUMNS.map(({ title, first, second }) => {
    if (key !== first && key !== second) return { title, sorted: undefined, next: first };
    return {
      title,
      sorted: key.startsWith('-') ? 'descending' : 'ascending',
      next: key === first ? second : undefined,
    };
  });
}
