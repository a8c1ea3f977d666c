import { getProducts } from '@/lib/products';
import { ProductList } from './product-list';

export default async function ProductsPage() {
  return <ProductList products={await getProducts()} />;
}
