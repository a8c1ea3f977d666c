import { Component, computed, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { FilterPipe, omitEmpty } from '@cribble/angular';

@Component({
  selector: 'app-template-form',
  imports: [FilterPipe, FormsModule],
  template: `
    <form #form="ngForm">
      <input aria-label="Name" name="name" [(ngModel)]="name" />
      <input aria-label="Highest price" name="price" type="number" [(ngModel)]="price" />
      <button type="button" (click)="form.reset()">Clear</button>
    </form>
    @for (product of products() | filterPipe: query(); track product.id) {
      <p>{{ product.name }}</p>
    }
  `,
})
export class TemplateForm {
  readonly products = input.required<{ id: number; name: string; price: number }[]>();
  protected readonly name = signal<string | null>('');
  protected readonly price = signal<number | null>(null);

  protected readonly query = computed(() =>
    omitEmpty({ name: { $contains: this.name() }, price: { $lte: this.price() } }, { dropNull: true, trim: true }),
  );
}
