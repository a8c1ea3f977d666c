import type { Steps, Turn } from '../steps.ts';
import type { Column } from './column.ts';

/** Builds something from a column alone, such as the order of its dates. */
export type BuildExtra<Extra> = (column: Column) => Steps<Extra>;

interface Progress {
  readonly steps: Steps<unknown>;
  extra?: unknown;
  lastTurn?: Turn;
}

/** What only some queries need of a column. Like the column, each is built a step at a time. */
export class Extras {
  private readonly builds = new Map<BuildExtra<unknown>, Progress>();

  /** Takes one step of the build, and returns its result if there is one by then. */
  ifBuilt<Extra>(build: BuildExtra<Extra>, column: Column, turn: Turn): Extra | undefined {
    const progress = this.builds.get(build) ?? { steps: build(column) };
    this.builds.set(build, progress);
    if (progress.extra === undefined && progress.lastTurn !== turn) {
      progress.lastTurn = turn;
      progress.extra = progress.steps.next().value;
    }
    return progress.extra as Extra | undefined;
  }

  *built<Extra>(build: BuildExtra<Extra>, column: Column): Steps<Extra> {
    for (;;) {
      const extra = this.ifBuilt(build, column, {});
      if (extra !== undefined) return extra;
      yield;
    }
  }

  /** Builds all that was asked of the column that this one replaces, so that no query slows down at the handover. */
  *buildLike(other: Extras, column: Column): Steps<void> {
    for (const build of other.builds.keys()) yield* this.built(build, column);
  }
}
