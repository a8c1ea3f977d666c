import { Component, computed, input, signal } from '@angular/core';
import { injectPaginatedFilter, type Expression } from '@cribble/angular';

export interface Product {
  id: number;
  name: string;
  price: number;
  inStock: boolean;
}

@Component({
  selector: 'app-product-list',
  template: `
    <section [attr.aria-busy]="list.isPending()">
      <input #name aria-label="Name" (input)="text.set(name.value)" />
      <label><input #stock type="checkbox" (change)="onlyInStock.set(stock.checked)" /> In stock</label>
      @if (list.error(); as error) {
        <p role="alert">{{ error.message }}</p>
      }
      <ul>
        @for (product of list.paginatedResults(); track product.id) {
          <li>{{ product.name }}</li>
        }
      </ul>
      <button (click)="list.previousPage()" [disabled]="!list.hasPreviousPage()">Previous</button>
      <output>Page {{ list.currentPage() }} of {{ list.totalPages() }}</output>
      <button (click)="list.nextPage()" [disabled]="!list.hasNextPage()">Next</button>
    </section>
  `,
})
export class ProductList {
  readonly products = input.required<Product[] | undefined>();

  protected readonly text = signal('');
  protected readonly onlyInStock = signal(false);

  private readonly query = computed((): Expression<Product> => ({
    name: { $contains: this.text() },
    inStock: this.onlyInStock() ? true : undefined,
  }));

  protected readonly list = injectPaginatedFilter(this.products, this.query, {
    orderBy: 'price',
    pageSize: 20,
    delay: 200,
  });
}
