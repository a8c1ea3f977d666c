import { usePaginatedFilter } from '@cribble/solid';
import { createSignal, For, Show } from 'solid-js';

export interface Product {
  id: number;
  name: string;
  price: number;
  inStock: boolean;
}

export function ProductList(props: { products: Product[] | undefined }) {
  const [text, setText] = createSignal('');
  const [onlyInStock, setOnlyInStock] = createSignal(false);
  const list = usePaginatedFilter(
    () => props.products,
    () => ({ name: { $contains: text() }, inStock: onlyInStock() ? true : undefined }),
    { orderBy: 'price', pageSize: 20, delay: 200 },
  );

  return (
    <section aria-busy={list.isPending() ? 'true' : 'false'}>
      <input aria-label="Name" value={text()} onInput={(event) => setText(event.currentTarget.value)} />
      <label>
        <input type="checkbox" checked={onlyInStock()} onChange={() => setOnlyInStock((only) => !only)} />
        In stock
      </label>
      <Show when={list.error()}>{(error) => <p role="alert">{error().message}</p>}</Show>
      <ul>
        <For each={list.paginatedResults()}>{(product) => <li>{product.name}</li>}</For>
      </ul>
      <button onClick={list.previousPage} disabled={!list.hasPreviousPage()}>
        Previous
      </button>
      <output>
        Page {list.currentPage()} of {list.totalPages()}
      </output>
      <button onClick={list.nextPage} disabled={!list.hasNextPage()}>
        Next
      </button>
    </section>
  );
}
