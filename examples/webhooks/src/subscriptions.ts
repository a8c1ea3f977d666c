import type { fromRules } from '@cribble/core/dialects';

/** One subscriber's wishes. It is plain data, as a database row would hold it. */
export interface Subscription {
  name: string;
  /** Expression JSON, or the conditions that a form makes. */
  when: string | Parameters<typeof fromRules>[0];
  /** Where the subscriber's days and hours begin. UTC by default. */
  timeZone?: string;
  /** What to send: the paths to keep, or for each path in the payload the path to read. */
  fields: string[] | Record<string, string>;
}

export const subscriptions: Subscription[] = [
  {
    name: 'swiss-customs',
    when: '{ "type": "order.placed", "$country": "CH" }',
    fields: ['id', 'order.items[].sku'],
  },
  {
    name: 'tokyo-night-desk',
    when: '{ "type": "payment.failed", "at": { "$timeOfDay": { "start": 22, "end": 5 } } }',
    timeZone: 'Asia/Tokyo',
    fields: ['id', 'at'],
  },
  {
    name: 'large-orders',
    when: [
      { field: 'type', operator: 'equal', value: 'order.placed' },
      { field: 'order.total', operator: 'greaterThan', value: '500' },
    ],
    fields: { event: 'id', 'sale.amount': 'order.total' },
  },
];
