import { inject, Injectable, signal } from '@angular/core';
import type { CanDeactivateFn } from '@angular/router';

/** The cart, and a note to go with it. */
@Injectable({ providedIn: 'root' })
export class Order {
  readonly productIds = signal<number[]>([]);
  readonly note = signal('');

  add(id: number): void {
    this.productIds.update((ids) => [...ids, id]);
  }
}

/** A route that runs its resolvers again runs this too, so it asks only before another page. */
export const confirmLeavingNote: CanDeactivateFn<unknown> = (_component, route, _state, next) => {
  const stays = next.root.firstChild?.routeConfig === route.routeConfig;
  return stays || inject(Order).note() === '' || confirm('Your order note has not been sent. Leave this page?');
};
