import { Component, computed, input } from '@angular/core';
import { injectListing } from '@cribble/angular';
import { injectRouterUrl } from '@cribble/angular/router';
import { listingConfig, type SearchResult } from '../product';
import { ProductListing } from '../product-listing/product-listing';

/** The server answers the listing through the route's resolver, and the source only hands that answer on. */
@Component({
  selector: 'app-search-page',
  imports: [ProductListing],
  template: '<app-product-listing [list]="list" />',
})
export class SearchPage {
  readonly result = input.required<SearchResult>();

  private readonly syncUrl = injectRouterUrl({ shallow: false });

  protected readonly list = injectListing(
    async () => this.result(),
    computed(() => ({
      ...listingConfig,
      initialResult: this.result(),
      sourceKey: this.result(),
      syncUrl: this.syncUrl,
    })),
  );
}
