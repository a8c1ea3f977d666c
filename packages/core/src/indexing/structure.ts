// The life of one thing that is built over rows, such as a column or an order: it is put off, built a step at a time,
// carried along as the rows change, and built again in the same way once many of them have.
import { compose, largeChange, type Change } from './edits/change.ts';
import type { RowList } from './edits/row-list.ts';
import { FEW_ROWS, type Steps, type Turn } from './steps.ts';

type Rows = RowList<unknown>;

export interface Recipe<Built> {
  /** Equal by structure for recipes that build the same. */
  readonly key: unknown;
  /** `previous` is what it will replace, if anything. */
  build(rows: readonly unknown[], previous: Built | undefined): Steps<Built>;
  /** Brings it up to date in place, given the added rows. Without this, it stays as it was built, and its users see to the changed rows. */
  carry?(built: Built, change: Change, added: readonly unknown[]): void;
}

/** Something that was built, and how the rows differ by now from those that it describes. */
export interface Kept<Built> {
  readonly built: Built;
  readonly change: Change | undefined;
}

/**
 * Runs `read` at once, and returns the test of whether a row that it read has been edited in place since. Only a
 * framework that tracks reads can tell.
 */
export type Watch = (read: () => void) => () => boolean;

export interface Version {
  readonly rows: Rows;
  /** `undefined` for a large change. */
  changeSince(old: Rows): Change | undefined;
}

interface Build {
  /** Since the rows that it reads or has read. */
  change: Change | undefined;
  readonly staleTests: (() => boolean)[];
}

/** Each changed row costs every later query a little, so after this many a rebuild pays. */
const agedAfter = (rowCount: number): number => largeChange(rowCount) / 4;

export class Structure<Built> {
  private rows: Rows | undefined;
  private ready: (Build & { built: Built; age: number }) | undefined;
  private underway: (Build & { steps: Steps<Built> }) | undefined;
  private lastTurn: Turn | undefined;
  private readonly watch: Watch | undefined;

  constructor(watch: Watch | undefined) {
    this.watch = watch;
  }

  /** Takes one step of the build, if one is due. With `isNeeded`, a first build is finished at once. */
  use(recipe: Recipe<Built>, version: Version, turn: Turn, isNeeded: boolean): Kept<Built> | undefined {
    try {
      if (this.isStale()) this.reset();
      if (this.rows !== version.rows) this.follow(recipe, version);
      const isFirstUse = this.lastTurn === undefined;
      const isNewTurn = turn !== this.lastTurn;
      this.lastTurn = turn;
      const { length } = version.rows;
      if (!this.ready && (isNeeded || length <= FEW_ROWS)) {
        while (!this.ready) this.takeStep(recipe, version.rows);
      } else if (isNewTurn && !isFirstUse && (!this.ready || this.ready.age > agedAfter(length))) {
        // A question that is asked only once is answered sooner by a scan.
        this.takeStep(recipe, version.rows);
      }
      return this.ready;
    } catch (error) {
      this.reset();
      throw error;
    }
  }

  private isStale(): boolean {
    if (!this.watch) return false;
    return [this.ready, this.underway].some((build) => build?.staleTests.some((isStale) => isStale()));
  }

  private reset(): void {
    this.ready = undefined;
    this.underway = undefined;
    this.lastTurn = undefined;
  }

  private read(build: Build, read: () => void): void {
    if (this.watch) build.staleTests.push(this.watch(read));
    else read();
  }

  private follow(recipe: Recipe<Built>, version: Version): void {
    const { ready, underway } = this;
    const change = ready || underway ? version.changeSince(this.rows!) : undefined;
    this.rows = version.rows;
    if (!change) {
      if (ready || underway) this.reset();
      return;
    }
    if (change.size === 0) return;
    if (underway) underway.change = compose(underway.change, change);
    if (!ready) return;
    ready.age += change.size;
    ready.change = compose(ready.change, change);
    this.carry(recipe, version.rows);
  }

  private carry(recipe: Recipe<Built>, rows: Rows): void {
    const ready = this.ready!;
    const { built, change } = ready;
    if (!change || !recipe.carry) return;
    this.read(ready, () => recipe.carry!(built, change, rows.pick(change.added)));
    ready.change = undefined;
  }

  private takeStep(recipe: Recipe<Built>, rows: Rows): void {
    this.underway ??= { steps: recipe.build(rows.toArray(), this.ready?.built), change: undefined, staleTests: [] };
    const { steps, change, staleTests } = this.underway;
    this.read(this.underway, () => {
      const step = steps.next();
      if (step.done) this.ready = { built: step.value, change, staleTests, age: change?.size ?? 0 };
    });
    if (this.ready?.staleTests !== staleTests) return;
    this.underway = undefined;
    this.carry(recipe, rows);
  }
}
