/** Takes items one at a time, and keeps the first `count` in order. Of items that tie, the earlier comes first. */
export interface TopK<Item> {
  add(item: Item): void;
  /** Once enough items are kept, the last of them. An item that does not come before it need not be added. */
  readonly cutoff: Item | undefined;
  sorted(): Item[];
}

/** Sorts only when twice `count` items have gathered, so that most items cost one comparison with `cutoff`. */
export function createTopK<Item>(count: number, compare: (left: Item, right: Item) => number): TopK<Item> {
  let kept: Item[] = [];
  const topK = {
    cutoff: undefined as Item | undefined,
    add(item: Item): void {
      kept.push(item);
      if (kept.length > 2 * count) topK.cutoff = topK.sorted().at(-1);
    },
    sorted(): Item[] {
      kept = kept.sort(compare).slice(0, count);
      return kept;
    },
  };
  return topK;
}
