import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { dispatch } from '../src/dispatch.ts';
import { events } from '../src/events.ts';
import { startReceiver } from '../src/receiver.ts';
import { subscriptions } from '../src/subscriptions.ts';
import { createWebhook } from '../src/webhook.ts';

test('posts the matching events, trimmed, and says what became of each', async () => {
  const main = join(import.meta.dirname, '../src/main.ts');
  const env = { ...process.env, TZ: 'America/New_York', FORCE_COLOR: '0' };
  const { stdout } = await promisify(execFile)(process.execPath, [main], { env });
  const [table, received] = stdout.split('The receiver got:\n') as [string, string];

  // Sorted, since the webhooks of one event are posted at the same time.
  expect(received.trim().split(/\n */).sort()).toEqual([
    '/large-orders {"event":"e1","sale":{"amount":890}}',
    '/swiss-customs {"id":"e1","order":{"items":[{"sku":"ESPRESSO"},{"sku":"TAMPER"}]}}',
    '/swiss-customs {"id":"e2","order":{"items":[{"sku":"GRINDER"}]}}',
    '/tokyo-night-desk {"id":"e4","at":"2025-06-02T14:30:00Z"}',
  ]);
  expect(table.match(/e\d.*/g)?.map((row) => row.match(/delivered|no match/g))).toEqual([
    ['delivered', 'no match', 'delivered'],
    ['delivered', 'no match', 'no match'],
    ['no match', 'no match', 'no match'],
    ['no match', 'delivered', 'no match'],
    ['no match', 'no match', 'no match'],
  ]);
});

test('reports a receiver that refuses, and still posts to the others', async () => {
  await using broken = await startReceiver(503);
  await using working = await startReceiver();
  const webhooks = subscriptions.map((stored, at) => createWebhook(stored, new URL(at ? working.url : broken.url)));

  expect(await dispatch(events[0]!, webhooks)).toEqual({
    'swiss-customs': 'failed: The receiver answered 503.',
    'tokyo-night-desk': 'no match',
    'large-orders': 'delivered',
  });
  expect(working.received).toEqual([{ path: '/', body: '{"event":"e1","sale":{"amount":890}}' }]);
});

test.each([
  [{ when: '{ "$county": "CH" }' }, 'UNKNOWN_OPERATOR'],
  [{ when: '{}', timeZone: 'Asia/Atlantis' }, 'INVALID_OPTION'],
])('refuses the damaged subscription %j when it is read', async (stored, code) => {
  await using receiver = await startReceiver();
  expect(() => createWebhook({ name: 'damaged', fields: ['id'], ...stored }, new URL(receiver.url))).toThrow(
    expect.objectContaining({ code }),
  );
});
