import { flush } from '#solid';
import { cleanup, fireEvent, render } from '@solidjs/testing-library';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ProductList } from './product-list.tsx';

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

test('the manual shows this very component', () => {
  expect(read('../../../docs/solid.md')).toContain('```tsx\n' + read('product-list.tsx') + '```');
});

test('the component filters and pages', () => {
  vi.useFakeTimers();
  const products = Array.from({ length: 45 }, (_, id) => ({ id, name: `Lamp ${id}`, price: -id, inStock: id < 42 }));
  const screen = render(() => <ProductList products={products} />);
  const names = () => screen.getAllByRole('listitem').map((item) => item.textContent);

  flush(() => fireEvent.click(screen.getByText('Next')));
  expect([names()[0], screen.getByRole('status').textContent]).toEqual(['Lamp 24', 'Page 2 of 3']);
  flush(() => fireEvent.input(screen.getByLabelText('Name'), { target: { value: 'lamp 4' } }));
  flush(() => fireEvent.click(screen.getByLabelText('In stock')));
  expect(names()).toHaveLength(20);
  flush(() => vi.advanceTimersByTime(200));
  expect(names()).toEqual(['Lamp 41', 'Lamp 40', 'Lamp 4']);
  expect(screen.getByRole('status').textContent).toBe('Page 1 of 1');
});
