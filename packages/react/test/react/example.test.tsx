import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ProductList } from './example/product-list.tsx';
import { compile } from './react-compiler.ts';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

test('the manual shows this very component', () => {
  expect(read('../../../../docs/react.md')).toContain('```tsx\n' + read('example/product-list.tsx') + '```');
});

test('the component filters and pages, compiled by React Compiler', () => {
  // The compiler's cache is an array that it names `$`.
  expect(String(ProductList)).toContain('$[0]');
  vi.useFakeTimers();
  const products = Array.from({ length: 45 }, (_, id) => ({ id, name: `Lamp ${id}`, price: -id, inStock: id < 42 }));
  const screen = render(<ProductList products={products} />);
  const names = () => screen.getAllByRole('listitem').map((item) => item.textContent);

  fireEvent.click(screen.getByText('Next'));
  expect([names()[0], screen.getByRole('status').textContent]).toEqual(['Lamp 24', 'Page 2 of 3']);
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'lamp 4' } });
  fireEvent.click(screen.getByLabelText('In stock'));
  expect(names()).toHaveLength(20);
  act(() => void vi.advanceTimersByTime(200));
  expect(names()).toEqual(['Lamp 41', 'Lamp 40', 'Lamp 4']);
  expect(screen.getByRole('status').textContent).toBe('Page 1 of 1');
});

const sources = readdirSync(join(import.meta.dirname, '../../src'), { recursive: true, encoding: 'utf8' });

test.each(sources.filter((file) => file.endsWith('.ts')))('React Compiler accepts %s', (file) => {
  expect(() => compile(read(`../../src/${file}`), file)).not.toThrow();
});
