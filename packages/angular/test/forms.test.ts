import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Component, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { expect, test } from 'vitest';
import { FilterPipe, omitEmpty } from '../src/index.ts';
import { ReactiveForm } from './forms/reactive-form.ts';
import { TemplateForm } from './forms/template-form.ts';

const products = [
  { id: 1, name: 'Desk', price: 90 },
  { id: 2, name: 'Desk lamp', price: 20 },
  { id: 3, name: 'Pen', price: 2 },
];

@Component({
  imports: [FilterPipe, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <input formControlName="name" />
      <input type="number" formControlName="price" />
      <button type="reset">Clear</button>
    </form>
    @for (
      product of products()
        | filterPipe
          : omitEmpty({ name: { $contains: form.value.name }, price: { $lte: form.value.price } }, { trim: true });
      track product.id
    ) {
      <p>{{ product.name }}</p>
    }
  `,
})
class InTemplate {
  readonly products = signal(products);
  readonly form = new FormGroup({ name: new FormControl(''), price: new FormControl<number | null>(null) });
  readonly omitEmpty = omitEmpty;
}

test.each<Type<object>>([ReactiveForm, TemplateForm, InTemplate])(
  '$name filters, and shows every row after a reset',
  async (component) => {
    const fixture = TestBed.createComponent(component);
    // Compiled just in time, a signal input cannot be bound.
    Object.assign(fixture.componentInstance, { products: signal(products) });
    const page: HTMLElement = fixture.nativeElement;
    const shown = async () => {
      await fixture.whenStable();
      return Array.from(page.querySelectorAll('p'), ({ textContent }) => textContent);
    };
    const type = (position: number, value: string) =>
      Object.assign(page.querySelectorAll('input')[position]!, { value }).dispatchEvent(new Event('input'));

    expect(await shown()).toEqual(['Desk', 'Desk lamp', 'Pen']);
    type(0, ' desk ');
    expect(await shown()).toEqual(['Desk', 'Desk lamp']);
    type(1, '50');
    expect(await shown()).toEqual(['Desk lamp']);
    type(1, '');
    expect(await shown()).toEqual(['Desk', 'Desk lamp']);
    type(1, '0');
    expect(await shown()).toEqual([]);
    page.querySelector('button')!.click();
    expect(await shown()).toEqual(['Desk', 'Desk lamp', 'Pen']);
  },
);

test.each(['reactive-form.ts', 'template-form.ts'])('the manual shows %s as it is tested', (name) => {
  const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8');
  expect(read('../../../docs/angular.md')).toContain('```ts\n' + read(`forms/${name}`) + '```');
});
