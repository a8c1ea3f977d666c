import { guard } from '@ucast/mongo2js';
import { Query } from 'mingo';
import sift from 'sift';
import type { AnyWorkload } from './workloads.ts';

export const PEERS = ['ucast', 'sift', 'mingo'] as const;

type Peer = (typeof PEERS)[number];

/** The peers that can do a workload, each parsing its query in every call. Only mingo sorts. */
export function peersOn(
  rows: unknown[],
  { mongo, options }: AnyWorkload,
): Partial<Record<Peer, (turn: number) => unknown[]>> {
  if (!mongo) return {};
  const objects = rows as Record<string, unknown>[];
  const mingo = (turn: number): Query => new Query(mongo(turn) as never);
  if (options?.orderBy) {
    const field = options.orderBy as string;
    const sort = field.startsWith('-') ? { [field.slice(1)]: -1 } : { [field]: 1 };
    return { mingo: (turn) => mingo(turn).find(objects).sort(sort).limit(options.limit!).all() };
  }
  return {
    ucast: (turn) => objects.filter(guard(mongo(turn) as never)),
    sift: (turn) => objects.filter(sift(mongo(turn) as never)),
    mingo: (turn) => {
      const query = mingo(turn);
      return objects.filter((row) => query.test(row));
    },
  };
}
