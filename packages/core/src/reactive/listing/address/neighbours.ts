/**
 * What a listing knows of another on its page. Without it, each would take the other's write for a navigation, drop its
 * typed text, and cancel that write with its own.
 */
export interface Neighbour {
  /** Whether it has a write under way from this address. */
  isWritingAt: (url: string) => boolean;
  /** Whether a write of its own is on its way to this address. */
  expects: (url: string) => boolean;
  /** Whether a write of its own has led to this address, and nothing has navigated since. */
  hasWritten: (url: string) => boolean;
  /** Makes it look at its bridge soon. */
  wake: () => void;
}

/** The listings that are connected to an address. None ever is on a server, so requests share nothing. */
const connected = new Set<Neighbour>();

export interface Neighbourhood {
  others: () => Neighbour[];
  leave: () => void;
}

export function joinNeighbours(self: Neighbour): Neighbourhood {
  connected.add(self);
  const others = (): Neighbour[] => [...connected].filter((other) => other !== self);
  return {
    others,
    leave() {
      connected.delete(self);
      for (const other of others()) other.wake();
    },
  };
}
