import { addToCart } from '@/app/actions';

export function AddToCart({ id }: { id: number }) {
  return (
    <form action={addToCart}>
      <input type="hidden" name="id" value={id} />
      <button className="primary">Add to cart</button>
    </form>
  );
}
