import Link from 'next/link';
import { notFound } from 'next/navigation';
import { AddToCart } from '@/components/add-to-cart';
import { formatPrice } from '@/lib/price';
import { getProducts } from '@/lib/products';

export default async function ProductPage({ params }: PageProps<'/products/[id]'>) {
  const { id } = await params;
  const product = (await getProducts()).find((candidate) => String(candidate.id) === id);
  if (!product) notFound();

  return (
    <article>
      <h1>{product.name}</h1>
      <p className="price">{formatPrice(product.price)}</p>
      <AddToCart id={product.id} />
      <Link href={{ pathname: '/products', query: { brand: product.brand } }}>More from {product.brand}</Link>
    </article>
  );
}
