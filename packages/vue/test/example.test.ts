import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanup, fireEvent, render } from '@testing-library/vue';
import { afterEach, expect, test, vi } from 'vitest';
import { nextTick } from 'vue';
import ProductList from './example/ProductList.vue';

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

test('the manual shows this very component', () => {
  expect(read('../../../docs/vue.md')).toContain('```vue\n' + read('example/ProductList.vue') + '```');
});

test('the component filters and pages', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const products = Array.from({ length: 45 }, (_, id) => ({ id, name: `Lamp ${id}`, price: -id, inStock: id < 42 }));
  const screen = render(ProductList, { props: { products } });
  const names = () => screen.getAllByRole('listitem').map((item) => item.textContent);

  await fireEvent.click(screen.getByText('Next'));
  expect([names()[0], screen.getByRole('status').textContent]).toEqual(['Lamp 24', 'Page 2 of 3']);
  await fireEvent.update(screen.getByLabelText('Rows per page'), '50');
  await fireEvent.update(screen.getByLabelText('Name'), 'lamp 4');
  await fireEvent.click(screen.getByLabelText('In stock'));
  expect(names()).toHaveLength(45);
  vi.advanceTimersByTime(200);
  await nextTick();
  expect(names()).toEqual(['Lamp 41', 'Lamp 40', 'Lamp 4']);

  await screen.rerender({ products: products.slice(0, 41) });
  expect(names()).toEqual(['Lamp 40', 'Lamp 4']);
});
