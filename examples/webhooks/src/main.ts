import { dispatch } from './dispatch.ts';
import { events } from './events.ts';
import { startReceiver } from './receiver.ts';
import { subscriptions } from './subscriptions.ts';
import { createWebhook } from './webhook.ts';

await using receiver = await startReceiver();
const webhooks = subscriptions.map((stored) => createWebhook(stored, new URL(stored.name, receiver.url)));

const outcomes: Record<string, Record<string, string>> = {};
for (const event of events) outcomes[`${event.id} ${event.type}`] = await dispatch(event, webhooks);
console.table(outcomes);

console.log('The receiver got:');
for (const { path, body } of receiver.received) console.log(`  ${path} ${body}`);
