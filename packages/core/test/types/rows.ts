export interface User {
  /** What the user is called. */
  name: string;
  age: number;
  active: boolean;
  status: 'draft' | 'live';
  born: Date;
  nickname?: string | null;
  tags: string[];
  home: { lat: number; lng: number };
  address?: { city: string; zip: number };
  orders: { total: number; items: readonly { sku: string }[] }[];
}

export type Shape = { kind: 'circle'; radius: number } | { kind: 'box'; size: { width: number } };

export declare const users: User[];
export declare const shapes: Shape[];
