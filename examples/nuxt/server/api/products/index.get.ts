import products from '../../data/products.json';

export default defineEventHandler((event): Product[] => {
  const under = Number(getQuery(event).under ?? Infinity);
  return products.filter(({ price }) => price < under);
});
