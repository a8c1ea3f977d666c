import { matches, select } from '@cribble/core';
import { fromRules } from '@cribble/core/dialects';
import { parseExpression } from '@cribble/core/json';
import type { ShopEvent } from './events.ts';
import type { Subscription } from './subscriptions.ts';

/** A condition on `$country` holds if it holds for either address. */
const aliases = { $country: ['order.billing.country', 'order.shipping.country'] } as const;

export interface Webhook {
  name: string;
  wants: (event: ShopEvent) => boolean;
  /** Posts the subscriber's fields of the event, and throws unless the receiver takes them. */
  post: (event: ShopEvent) => Promise<void>;
}

/** Reads a stored subscription. A damaged rule throws a `FilterError` here, before the first event. */
export function createWebhook({ name, when, timeZone = 'UTC', fields }: Subscription, url: URL): Webhook {
  const options = { aliases, timeZone };
  const expression = typeof when === 'string' ? parseExpression(when, { maxConditions: 50 }, options) : fromRules(when);

  return {
    name,
    wants: (event) => matches(event, expression, options),
    async post(event) {
      const [payload] = select([event], fields);
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(payload),
        signal: AbortSignal.timeout(5000),
      });
      if (!response.ok) throw new Error(`The receiver answered ${response.status}.`);
    },
  };
}
