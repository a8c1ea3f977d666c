/** A build that pauses now and then, so that it can be spread over several queries. */
export type Steps<Built> = Generator<void, Built, void>;

/** The query that is being answered. It takes at most one step of each build, however often it asks. */
export type Turn = object;

/** Up to this many rows, a build costs too little to put off. */
export const FEW_ROWS = 2000;

const ITEMS_IN_A_SLICE = 40_000;
/** So that even the largest index is warm after a dozen queries or so. */
const MAX_SLICES = 3;

/** Works through some items in a few slices, with a pause after each. `cost` weighs an item against the reading of a row. */
export function* inSlices(count: number, work: (from: number, to: number) => void, cost = 1): Steps<void> {
  const slices = count <= FEW_ROWS ? 1 : Math.min(Math.ceil((count * cost) / ITEMS_IN_A_SLICE), MAX_SLICES);
  for (let slice = 0; slice < slices; slice++) {
    work(Math.floor((count * slice) / slices), Math.floor((count * (slice + 1)) / slices));
    if (slices > 1) yield;
  }
}

export function finish<Built>(steps: Steps<Built>): Built {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
