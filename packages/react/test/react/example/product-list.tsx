import { usePaginatedFilter } from '@cribble/react';
import { useState } from 'react';

export interface Product {
  id: number;
  name: string;
  price: number;
  inStock: boolean;
}

export function ProductList({ products }: { products: Product[] | undefined }) {
  const [text, setText] = useState('');
  const [onlyInStock, setOnlyInStock] = useState(false);
  const list = usePaginatedFilter(
    products,
    { name: { $contains: text }, inStock: onlyInStock ? true : undefined },
    { orderBy: 'price', pageSize: 20, delay: 200 },
  );

  return (
    <section aria-busy={list.isPending}>
      <input aria-label="Name" value={text} onChange={(event) => setText(event.target.value)} />
      <label>
        <input type="checkbox" checked={onlyInStock} onChange={(event) => setOnlyInStock(event.target.checked)} />
        In stock
      </label>
      {list.error && <p role="alert">{list.error.message}</p>}
      <ul>
        {list.paginatedResults.map((product) => (
          <li key={product.id}>{product.name}</li>
        ))}
      </ul>
      <button onClick={list.previousPage} disabled={!list.hasPreviousPage}>
        Previous
      </button>
      <output>
        Page {list.currentPage} of {list.totalPages}
      </output>
      <button onClick={list.nextPage} disabled={!list.hasNextPage}>
        Next
      </button>
    </section>
  );
}
