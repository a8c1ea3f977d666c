import type { Settings } from '../expression/settings.ts';
import { eachRun, type Bitmap } from '../indexing/bitmap.ts';
import { removedBy, type Change } from '../indexing/edits/change.ts';
import { finish, type Steps } from '../indexing/steps.ts';
import type { Store } from '../indexing/store.ts';
import { carryRowValues, valuesOfRows } from './carry-row-values.ts';
import { sortFacetValues } from './facet-entries.ts';
import { facetKey } from './facet-value.ts';
import { facetValueReader, readerOf } from './field.ts';
import { readRowValues, startOf, type RowValues } from './row-values.ts';
import type { FacetValue } from './types.ts';

/** A facet's distinct values, each with a code, and the codes of each row. A class, so that a key can name it. */
export class FacetColumn {
  /** By code. A value stays when its last row goes. */
  readonly distinct: FacetValue[] = [];
  private readonly codeByKey = new Map<FacetValue, number>();
  /** Each row has a code at most once. */
  private codes: RowValues<Uint32Array> = { values: new Uint32Array(), starts: undefined };
  /** By code, how many rows of all have the value. */
  private readonly totals: number[] = [];
  private sortedCodes: number[] = [];
  private readonly field: string;
  private readonly settings: Settings;

  constructor(field: string, settings: Settings) {
    this.field = field;
    this.settings = settings;
  }

  codeOf(value: FacetValue): number | undefined {
    return this.codeByKey.get(facetKey(value));
  }

  /** The codes in the order of their values. */
  order(): readonly number[] {
    const { distinct, sortedCodes } = this;
    if (sortedCodes.length < distinct.length) {
      // Those that were sorted before come first, which makes the sort quick.
      const values = [...sortedCodes.map((code) => distinct[code]!), ...distinct.slice(sortedCodes.length)];
      this.sortedCodes = sortFacetValues(values, this.field, this.settings).map((value) => this.codeOf(value)!);
    }
    return this.sortedCodes;
  }

  /** By code, how many of some rows have the value. */
  count(rows: Bitmap): Uint32Array {
    const { values, starts } = this.codes;
    const counts = new Uint32Array(this.distinct.length);
    eachRun(rows, (fromRow, toRow) => {
      const end = startOf(starts, toRow);
      for (let index = startOf(starts, fromRow); index < end; index++) counts[values[index]!]! += 1;
    });
    return counts;
  }

  /** As `count` for all rows, which it keeps up to date. */
  countAll(): readonly number[] {
    return this.totals;
  }

  *fill(rows: readonly unknown[]): Steps<FacetColumn> {
    this.codes = yield* this.read(rows);
    return this;
  }

  carry(change: Change, addedRows: readonly unknown[]): void {
    for (const position of removedBy(change)) {
      for (const code of valuesOfRows(this.codes, position, 1)) this.totals[code]! -= 1;
    }
    const added = finish(this.read(addedRows));
    this.codes = carryRowValues(this.codes, added, change);
  }

  /** Gives new values their codes, and adds the rows to the totals. */
  private read(rows: readonly unknown[]): Steps<RowValues<Uint32Array>> {
    const { field, settings, distinct, codeByKey, totals } = this;
    const toFacetValue = facetValueReader(field, settings);
    // By code, the last row that had the value, so that a row which repeats it counts once.
    const lastRows = new Array<number>(distinct.length).fill(-1);
    return readRowValues(rows, { field, settings, Values: Uint32Array }, (rowValue, position) => {
      const value = toFacetValue(rowValue);
      if (value === undefined) return undefined;
      const key = facetKey(value);
      let code = codeByKey.get(key);
      if (code === undefined) {
        code = distinct.length;
        codeByKey.set(key, code);
        distinct.push(value);
        totals.push(0);
        lastRows.push(-1);
      }
      if (lastRows[code] === position) return undefined;
      lastRows[code] = position;
      totals[code]! += 1;
      return code;
    });
  }
}

export function facetColumn(store: Store<unknown>, field: string, settings: Settings): FacetColumn {
  return store.built<FacetColumn>({
    key: ['facet', field, readerOf(field, settings)?.key, settings.locale, settings.timeZone],
    build: (rows) => new FacetColumn(field, settings).fill(rows),
    carry: (column, change, addedRows) => column.carry(change, addedRows),
  });
}
