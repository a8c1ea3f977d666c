import { Component, input } from '@angular/core';
import { injectListing } from '@cribble/angular';
import { highlight } from '@cribble/core/search';
import { bounds, columns, format, pager, type CityIndex } from '../cities/index.ts';

@Component({
  selector: 'app-cities',
  template: `
    <div class="listing">
      <div class="search" role="search">
        <input
          #box
          type="search"
          aria-label="Search"
          placeholder="Try “sao paulo” or “amsterdm”"
          [value]="list.state().search ?? ''"
          (input)="list.setSearch(box.value)"
        />
        <button (click)="list.reset()">Reset</button>
      </div>

      <section class="filters" aria-label="Filters">
        @for (field of facetFields; track field) {
          <details class="facet" open>
            <summary>
              {{ field }} <small>{{ list.state().selected?.[field]?.join(', ') }}</small>
            </summary>
            <div role="group" [attr.aria-label]="field">
              @for (entry of list.facets()[field]; track entry.value) {
                <label>
                  <input
                    type="checkbox"
                    [checked]="entry.selected"
                    [disabled]="entry.disabled"
                    (change)="list.toggle(field, entry.value)"
                  />
                  <span>{{ entry.value }}</span> <small>{{ format(entry.count) }}</small>
                </label>
              }
            </div>
          </details>
        }
        <fieldset class="range">
          <legend>Population</legend>
          @for (bound of bounds(list.state()); track bound.label) {
            <label>
              {{ bound.label }}
              <select #menu (change)="list.setRange('population', bound.moveTo(menu.value, list.state()))">
                @for (option of bound.options; track option.value) {
                  <option [value]="option.value" [selected]="option.value === bound.value">{{ option.text }}</option>
                }
              </select>
            </label>
          }
          <p>Largest: {{ format(list.ranges().population.result.max) }}</p>
        </fieldset>
      </section>

      <section class="results" aria-label="Cities" [attr.aria-busy]="list.isPending()">
        <header>
          <p role="status">
            <strong>{{ format(list.total()) }}</strong> {{ list.total() === 1 ? 'city' : 'cities' }}
          </p>
          <nav class="pager" aria-label="Pages">
            <p aria-live="polite">Page {{ format(list.page().current) }} of {{ format(list.page().last) }}</p>
            @for (button of pager(list.page()); track button.label) {
              <button
                [attr.aria-label]="button.label"
                [attr.aria-disabled]="button.disabled"
                (click)="list.goToPage(button.to)"
              >
                {{ button.symbol }}
              </button>
            }
          </nav>
        </header>
        @if (list.error(); as error) {
          <p role="alert">{{ error.message }}</p>
        }
        <table>
          <thead>
            <tr>
              @for (column of columns(list.state()); track column.title) {
                <th [attr.aria-sort]="column.sorted">
                  <button (click)="list.setOrderBy(column.next)">{{ column.title }}</button>
                </th>
              }
            </tr>
          </thead>
          <tbody>
            @for (city of list.items(); track city.id) {
              <tr>
                <td>
                  @for (piece of highlight(city.name, list.state().search ?? '', { fuzzy: true }); track $index) {
                    @if (piece.match) {
                      <mark>{{ piece.text }}</mark>
                    } @else {
                      <span>{{ piece.text }}</span>
                    }
                  }
                </td>
                <td>{{ city.country }}</td>
                <td>{{ city.kind }}</td>
                <td>{{ format(city.population || null) }}</td>
              </tr>
            }
          </tbody>
        </table>
        @if (list.total() === 0) {
          <p class="notice">No city matches. Loosen a filter, or reset them all.</p>
        }
      </section>
    </div>
  `,
})
export class Cities {
  readonly cities = input.required<CityIndex>();

  protected readonly list = injectListing(this.cities, {
    searchFields: ['name'],
    fuzzy: true, // forgives typos
    facets: { country: { limit: 250 }, kind: {} },
    ranges: ['population'],
    orderBy: '-population',
    locale: 'en',
    pageSize: 15,
    delay: 150, // milliseconds after the last key
    syncUrl: true, // links, back and forward
  });

  protected readonly facetFields = ['country', 'kind'] as const;
  protected readonly bounds = bounds;
  protected readonly columns = columns;
  protected readonly format = format;
  protected readonly highlight = highlight;
  protected readonly pager = pager;
}
