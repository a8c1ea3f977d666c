/** Something that happened in a shop. */
export interface ShopEvent {
  id: string;
  type: 'order.placed' | 'payment.failed';
  at: string;
  order: {
    total: number;
    billing: { country: string; email: string };
    shipping: { country: string };
    items: { sku: string; margin: number }[];
  };
}

const espressoMachine: ShopEvent['order'] = {
  total: 890,
  billing: { country: 'DE', email: 'office@example.com' },
  shipping: { country: 'CH' },
  items: [
    { sku: 'ESPRESSO', margin: 0.3 },
    { sku: 'TAMPER', margin: 0.6 },
  ],
};
const grinder: ShopEvent['order'] = {
  total: 120,
  billing: { country: 'CH', email: 'cafe@example.com' },
  shipping: { country: 'FR' },
  items: [{ sku: 'GRINDER', margin: 0.4 }],
};
const kettle: ShopEvent['order'] = {
  total: 65,
  billing: { country: 'JP', email: 'studio@example.com' },
  shipping: { country: 'JP' },
  items: [{ sku: 'KETTLE', margin: 0.5 }],
};

export const events: ShopEvent[] = [
  { id: 'e1', type: 'order.placed', at: '2025-06-02T08:15:00Z', order: espressoMachine },
  { id: 'e2', type: 'order.placed', at: '2025-06-02T09:40:00Z', order: grinder },
  { id: 'e3', type: 'order.placed', at: '2025-06-02T14:29:00Z', order: kettle },
  // 23:30 in Tokyo, and then 08:30 the next morning.
  { id: 'e4', type: 'payment.failed', at: '2025-06-02T14:30:00Z', order: kettle },
  { id: 'e5', type: 'payment.failed', at: '2025-06-02T23:30:00Z', order: kettle },
];
