import { Component, inject, input, type OnInit } from '@angular/core';
import * as cribble from '@cribble/angular';
import { DebouncedFilterService, FilterService, PaginatedFilterService, provideFilterOptions } from '@cribble/angular';
import { Orders } from './orders';
import { ProductList, type Product } from './product-list';
import { ProductSearch } from './product-search';

/** Gives every argument of every function as a required input. */
@Component({
  selector: 'app-counts',
  template: '@for (list of lists; track list) { {{ list.filtered().length }} }',
})
export class Counts {
  readonly rows = input.required<Product[]>();
  readonly query = input.required<cribble.Expression<Product>>();
  readonly options = input.required<cribble.FilterOptions<Product>>();
  protected readonly lists = [
    cribble.injectFilter(this.rows, this.query, this.options),
    cribble.injectFilteredState(this.rows, this.query, this.options),
    cribble.injectDebouncedFilter(this.rows, this.query, this.options),
    cribble.injectPaginatedFilter(this.rows, this.query, this.options),
  ];
}

@Component({
  selector: 'app-shop',
  imports: [Counts, Orders, ProductList, ProductSearch],
  providers: [FilterService, DebouncedFilterService, PaginatedFilterService, provideFilterOptions({ pageSize: 2 })],
  template: `
    <app-product-list [products]="products" />
    <app-product-search [products]="products" />
    @if (products.length) {
      <app-counts [rows]="products" [query]="{ inStock: false }" [options]="{ limit: 2 }" />
    }
    <app-orders />
    <footer>{{ plain.filtered().length }} {{ debounced.filtered().length }} {{ paged.totalPages() }}</footer>
  `,
})
export class Shop implements OnInit {
  protected readonly plain = inject(FilterService<Product>);
  protected readonly debounced = inject(DebouncedFilterService<Product>);
  protected readonly paged = inject(PaginatedFilterService<Product>);
  protected readonly products = Array.from({ length: 45 }, (_, id) => ({
    id,
    name: `Lamp ${id}`,
    price: -id,
    inStock: id < 42,
  }));

  ngOnInit() {
    for (const service of [this.plain, this.debounced, this.paged]) {
      service.setData(this.products);
      service.setExpression({ inStock: true });
    }
  }
}
