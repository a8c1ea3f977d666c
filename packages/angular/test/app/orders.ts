import { Component, inject, NgZone } from '@angular/core';
import { injectListing, type ListingResult } from '@cribble/angular';

const answer: ListingResult<{ id: number }> = {
  items: [{ id: 1 }],
  total: 1,
  page: { current: 1, last: 1, limit: 10, next: null, prev: null },
  facets: { id: [] },
  ranges: {} as never,
};

/** Its source works where zone.js does not see it, as a worker would. */
@Component({
  selector: 'app-orders',
  template: '{{ list.total() }} ordered',
})
export class Orders {
  private readonly zone = inject(NgZone);
  protected readonly list = injectListing(() =>
    this.zone.runOutsideAngular(() => new Promise<typeof answer>((resolve) => setTimeout(resolve, 200, answer))),
  );
}
