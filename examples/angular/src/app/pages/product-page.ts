import { CurrencyPipe } from '@angular/common';
import { Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Order } from '../order';
import type { Product } from '../product';

@Component({
  selector: 'app-product-page',
  imports: [CurrencyPipe, RouterLink],
  template: `
    <article>
      <h1>{{ product().name }}</h1>
      <span class="price">{{ product().price | currency }}</span>
      <button (click)="order.add(product().id)">Add to cart</button>
      <a routerLink="/products" [queryParams]="{ brand: product().brand }">More from {{ product().brand }}</a>
    </article>
  `,
})
export class ProductPage {
  readonly product = input.required<Product>();

  protected readonly order = inject(Order);
}
