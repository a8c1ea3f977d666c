export interface Row {
  id: number;
  name: string;
  even: boolean;
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function row(id: number): Row {
  return { id, name: `row ${id}`, even: id % 2 === 0 };
}

/** Rows with the ids 1 to `count`. */
export function rows(count: number): Row[] {
  return range(1, count).map(row);
}

export interface Product extends Row {
  color: string;
  price: number;
  tags: string[];
}

const NAMES = ['apple', 'bread', 'cheese'];

/** Names repeat every three ids, odd ids are red and even ones blue, and the price is ten times the id. */
export function product(id: number): Product {
  return { ...row(id), name: NAMES[(id - 1) % 3]!, color: id % 2 ? 'red' : 'blue', price: id * 10, tags: ['new'] };
}

/** Products with the ids 1 to `count`. */
export function products(count: number): Product[] {
  return range(1, count).map(product);
}

/** Frameworks wrap rows in proxies, so tests compare ids. */
export function ids(list: readonly Row[]): number[] {
  return list.map(({ id }) => id);
}

/** A field condition that always holds and counts how many rows were read. */
export function createProbe(): { test: (value: unknown) => boolean; reads: number } {
  const probe = {
    reads: 0,
    test(_value: unknown) {
      probe.reads += 1;
      return true;
    },
  };
  return probe;
}
