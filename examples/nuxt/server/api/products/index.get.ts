import products from '../../data/products.json';

export default defineEventHandler((): Product[] => products);
