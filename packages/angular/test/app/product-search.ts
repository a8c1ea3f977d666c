import { Component, input, signal } from '@angular/core';
import { FilterPipe } from '@cribble/angular';
import type { Product } from './product-list';

@Component({
  selector: 'app-product-search',
  imports: [FilterPipe],
  template: `
    <input #name aria-label="Name" (input)="text.set(name.value)" />
    @for (product of products() | filterPipe: { name: { $contains: text() } } : { limit: 3 }; track product.id) {
      <p>{{ product.name }}</p>
    }
  `,
})
export class ProductSearch {
  readonly products = input.required<Product[]>();
  protected readonly text = signal('');
}
