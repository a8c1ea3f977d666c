import { Component, input } from '@angular/core';
import { injectListing } from '@cribble/angular';
import { injectRouterUrl } from '@cribble/angular/router';
import { listingConfig, type Product } from '../product';
import { ProductListing } from '../product-listing/product-listing';

/** Loads all products once, and filters them in the browser. */
@Component({
  selector: 'app-products-page',
  imports: [ProductListing],
  template: '<app-product-listing [list]="list" />',
})
export class ProductsPage {
  readonly products = input.required<Product[]>();

  protected readonly list = injectListing(this.products, { ...listingConfig, syncUrl: injectRouterUrl() });
}
