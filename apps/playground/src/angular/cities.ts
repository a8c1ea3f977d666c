import { Component, computed, input, signal } from '@angular/core';
import { injectPaginatedFilter } from '@cribble/angular';
import {
  ariaSort,
  BLANK_FORM,
  COLUMNS,
  DEFAULT_SORT,
  formatNumber,
  isBlank,
  KINDS,
  LIST_OPTIONS,
  nextSort,
  pageButtons,
  toExpression,
  toTokens,
  type CityData,
  type CityForm,
} from '../cities/index.ts';

@Component({
  selector: 'app-cities',
  template: `
    <div class="listing">
      <form class="panel controls" role="search" autocomplete="off" (submit)="$event.preventDefault()">
        <div class="control search">
          <label for="search">City name</label>
          <input
            id="search"
            type="search"
            placeholder="Try “san” or “ville”"
            spellcheck="false"
            [value]="form().search"
            (input)="edit('search', $event)"
          />
        </div>
        <div class="control">
          <label for="country">Country</label>
          <select id="country" [value]="form().country" (input)="edit('country', $event)">
            <option value="">All countries</option>
            @for (country of data().countries; track country.code) {
              <option [value]="country.code">{{ country.name }}</option>
            }
          </select>
        </div>
        <div class="control">
          <label for="kind">Kind</label>
          <select id="kind" [value]="form().kind" (input)="edit('kind', $event)">
            <option value="">All kinds</option>
            @for (kind of kinds; track kind.code) {
              <option [value]="kind.code">{{ kind.name }}</option>
            }
          </select>
        </div>
        <div class="control">
          <label for="minPopulation">Minimum population</label>
          <input
            id="minPopulation"
            type="number"
            inputmode="numeric"
            min="0"
            placeholder="Any"
            [value]="form().minPopulation"
            (input)="edit('minPopulation', $event)"
          />
        </div>
        <button type="button" class="button" [attr.aria-disabled]="isBlank()" (click)="clear()">Clear filters</button>
      </form>

      <section class="panel results" aria-label="Cities" [attr.aria-busy]="list.isPending()">
        <div class="toolbar">
          <p class="summary" role="status">
            <strong>{{ formatNumber(list.totalItems()) }}</strong> of {{ formatNumber(rows().length) }} cities
          </p>
          @if (list.totalItems() > 0) {
            <nav class="pager" aria-label="Pages">
              <p aria-live="polite">
                Page {{ formatNumber(list.currentPage()) }} of {{ formatNumber(list.totalPages()) }}
              </p>
              @for (button of pageButtons(); track button.label) {
                <button
                  class="button"
                  [attr.aria-label]="button.label"
                  [attr.aria-disabled]="button.disabled"
                  (click)="list.goToPage(button.page)"
                >
                  {{ button.symbol }}
                </button>
              }
            </nav>
          }
        </div>
        @if (list.totalItems() > 0) {
          <table class="cities">
            <thead>
              <tr>
                @for (column of columns; track column.id) {
                  <th [class]="column.id" scope="col" [attr.aria-sort]="ariaSort(column, sort())">
                    @if (column.sort) {
                      <button (click)="sort.set(nextSort(sort(), column))">{{ column.title }}</button>
                    } @else {
                      {{ column.title }}
                    }
                  </th>
                }
              </tr>
            </thead>
            <tbody>
              @for (city of list.paginatedResults(); track city.id) {
                <tr>
                  @for (column of columns; track column.id) {
                    <td [class]="column.id">{{ column.text(city) }}</td>
                  }
                </tr>
              }
            </tbody>
          </table>
        } @else {
          <div class="notice">
            <h2>No city matches</h2>
            <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
          </div>
        }
      </section>

      <section class="panel expression" aria-label="Expression">
        <h2>Expression</h2>
        <pre>@for (token of tokens(); track $index) {<span [class]="token.kind">{{ token.text }}</span>}</pre>
        @if (list.error(); as error) {
          <p class="problem" role="alert">{{ error.message }}</p>
        }
        <p>Plain data, passed to <code>injectPaginatedFilter</code>. Blank controls are left out.</p>
      </section>
    </div>
  `,
})
export class Cities {
  readonly data = input.required<CityData>();

  protected readonly form = signal(BLANK_FORM);
  protected readonly sort = signal(DEFAULT_SORT);
  protected readonly rows = computed(() => this.data().rows);
  protected readonly expression = computed(() => toExpression(this.form()));
  protected readonly options = computed(() => ({ ...LIST_OPTIONS, orderBy: this.sort() }));
  protected readonly list = injectPaginatedFilter(this.rows, this.expression, this.options);

  protected readonly isBlank = computed(() => isBlank(this.form()));
  protected readonly pageButtons = computed(() => pageButtons(this.list.currentPage(), this.list.totalPages()));
  protected readonly tokens = computed(() => toTokens(this.expression()));
  protected readonly columns = COLUMNS;
  protected readonly kinds = KINDS;
  protected readonly ariaSort = ariaSort;
  protected readonly nextSort = nextSort;
  protected readonly formatNumber = formatNumber;

  protected edit(field: keyof CityForm, event: Event): void {
    const { value } = event.target as HTMLInputElement | HTMLSelectElement;
    this.form.update((form) => ({ ...form, [field]: value }));
  }

  protected clear(): void {
    this.form.set(BLANK_FORM);
  }
}
