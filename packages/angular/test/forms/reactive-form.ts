import { Component, computed, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FilterPipe, omitEmpty } from '@cribble/angular';

@Component({
  selector: 'app-reactive-form',
  imports: [FilterPipe, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <input aria-label="Name" formControlName="name" />
      <input aria-label="Highest price" type="number" formControlName="price" />
      <button type="button" (click)="form.reset()">Clear</button>
    </form>
    @for (product of products() | filterPipe: query(); track product.id) {
      <p>{{ product.name }}</p>
    }
  `,
})
export class ReactiveForm {
  readonly products = input.required<{ id: number; name: string; price: number }[]>();
  protected readonly form = new FormGroup({ name: new FormControl(''), price: new FormControl<number | null>(null) });
  private readonly value = toSignal(this.form.valueChanges, { initialValue: this.form.value });

  protected readonly query = computed(() => {
    const { name, price } = this.value();
    return omitEmpty({ name: { $contains: name }, price: { $lte: price } }, { dropNull: true, trim: true });
  });
}
