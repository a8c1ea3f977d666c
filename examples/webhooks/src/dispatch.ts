import type { ShopEvent } from './events.ts';
import type { Webhook } from './webhook.ts';

/** Offers an event to each webhook, and says what became of it. One that fails does not hold up the others. */
export function dispatch(event: ShopEvent, webhooks: Webhook[]): Promise<Record<string, string>> {
  const outcomes = webhooks.map(async (webhook) => [webhook.name, await offer(event, webhook)] as const);
  return Promise.all(outcomes).then(Object.fromEntries);
}

async function offer(event: ShopEvent, webhook: Webhook): Promise<string> {
  try {
    if (!webhook.wants(event)) return 'no match';
    await webhook.post(event);
    return 'delivered';
  } catch (error) {
    return `failed: ${(error as Error).message}`;
  }
}
