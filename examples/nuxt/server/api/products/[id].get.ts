import products from '../../data/products.json';

export default defineEventHandler((event): Product => {
  const product = products.find(({ id }) => String(id) === getRouterParam(event, 'id'));
  if (!product) throw createError({ status: 404, statusText: 'No such product' });
  return product;
});
