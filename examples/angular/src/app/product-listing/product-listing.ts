import { CurrencyPipe } from '@angular/common';
import { Component, computed, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import type { InjectListingResult } from '@cribble/angular';
import { Order } from '../order';
import type { Product } from '../product';

const EUROS_PER_DOLLAR = 0.9;

@Component({
  selector: 'app-product-listing',
  imports: [CurrencyPipe, RouterLink],
  templateUrl: './product-listing.html',
})
export class ProductListing {
  readonly list = input.required<InjectListingResult<Product, 'brand'>>();

  private readonly router = inject(Router);
  // The listing's parameters are in the route, like any others.
  private readonly params = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });

  protected readonly order = inject(Order);
  protected readonly heading = computed(() => this.params().getAll('brand').join(', ') || 'All products');
  protected readonly currency = computed(() => (this.params().get('currency') === 'EUR' ? 'EUR' : 'USD'));
  protected readonly rate = computed(() => (this.currency() === 'EUR' ? EUROS_PER_DOLLAR : 1));

  protected setCurrency(currency: string | null): void {
    void this.router.navigate([], {
      queryParams: { currency },
      queryParamsHandling: 'merge',
      preserveFragment: true,
      scroll: 'manual',
    });
  }

  protected refresh(): void {
    void this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload', scroll: 'manual' });
  }
}
