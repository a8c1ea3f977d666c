import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { RedirectCommand, Router, type ActivatedRouteSnapshot, type ResolveFn, type Routes } from '@angular/router';
import { catchError, of } from 'rxjs';
import { confirmLeavingNote } from './order';
import { ProductPage } from './pages/product-page';
import { ProductsPage } from './pages/products-page';
import { SearchPage } from './pages/search-page';
import type { Product, SearchResult } from './product';

const loadProducts: ResolveFn<Product[]> = () => inject(HttpClient).get<Product[]>('/api/products');

const search: ResolveFn<SearchResult> = ({ queryParams }) =>
  inject(HttpClient).get<SearchResult>('/api/search', { params: queryParams });

const loadProduct: ResolveFn<Product> = ({ params }) => {
  const backToList = new RedirectCommand(inject(Router).parseUrl('/products'));
  return inject(HttpClient)
    .get<Product>(`/api/products/${encodeURIComponent(params['id'])}`)
    .pipe(catchError(() => of(backToList)));
};

/** True for the Refresh button, and false for a change of the listing. */
const isReload = (from: ActivatedRouteSnapshot, to: ActivatedRouteSnapshot): boolean =>
  JSON.stringify(from.queryParams) === JSON.stringify(to.queryParams);

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'products' },
  {
    path: 'products',
    component: ProductsPage,
    resolve: { products: loadProducts },
    runGuardsAndResolvers: isReload,
    canDeactivate: [confirmLeavingNote],
    data: { keep: true },
  },
  {
    path: 'search',
    component: SearchPage,
    resolve: { result: search },
    runGuardsAndResolvers: 'always',
    canDeactivate: [confirmLeavingNote],
  },
  { path: 'products/:id', component: ProductPage, resolve: { product: loadProduct } },
];
