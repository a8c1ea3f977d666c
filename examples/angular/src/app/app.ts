import { Component, inject } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { Order } from './order';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header>
      <strong>The Pantry</strong>
      <nav aria-label="Main">
        <a routerLink="/products" routerLinkActive ariaCurrentWhenActive="page">Browse</a>
        <a routerLink="/search" routerLinkActive ariaCurrentWhenActive="page">Ask the server</a>
      </nav>
      <span role="status">Cart: {{ order.productIds().length }}</span>
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly order = inject(Order);
}
