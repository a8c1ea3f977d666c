import { createListing } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import { Router } from 'express';
import { listingConfig, type Product } from '../app/product';
import products from './products.json';

const listing = createListing(products, listingConfig);

export const api = Router();

api.get('/products', (_request, response) => {
  response.json(products);
});

api.get('/products/:id', (request, response) => {
  const product = products.find(({ id }) => String(id) === request.params.id);
  if (product) response.json(product);
  else response.sendStatus(404);
});

api.get('/search', (request, response) => {
  response.json(listing.query(fromSearchParams<Product>(request.query, listingConfig)));
});
