import { startServer, type RunningServer } from '@cribble/postgres';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { expectSameAsInMemory } from './in-memory.ts';
import { startExample, type Example } from './start-example.ts';

let server: RunningServer;
let example: Example;
const rowsOf = async (sql: string) => (await server.client.query(sql)).rows;

beforeAll(async () => {
  server = await startServer();
  await server.client.query(`CREATE TABLE cities AS SELECT 'Atlantis' AS name`);
  example = await startExample(server.connection);
});
afterAll(async () => {
  await example?.stop();
  await server?.stop();
});

test('answers as createListing does', () =>
  expectSameAsInMemory(example.url, { search: 'zurich', selected: { country: ['CH'] }, orderBy: '-population' }));

test('fills a table of its own, and a second start changes no table', async () => {
  await server.client.query(`INSERT INTO cribble_example_cities (id, name) VALUES (0, 'Lilliput')`);
  onTestFinished(async () => void (await server.client.query('DELETE FROM cribble_example_cities WHERE id = 0')));
  await (await startExample(server.connection)).stop();

  expect(await rowsOf('SELECT count(*)::int FROM cribble_example_cities')).toEqual([{ count: 135_233 + 1 }]);
  expect(await rowsOf('SELECT * FROM cities')).toEqual([{ name: 'Atlantis' }]);
});

test('answers a failure of the database with a 500, and keeps the cause for the log', async () => {
  await server.client.query('ALTER TABLE cribble_example_cities RENAME TO moved');
  onTestFinished(async () => void (await server.client.query('ALTER TABLE moved RENAME TO cribble_example_cities')));

  const response = await fetch(`${example.url}api/cities`);
  expect([response.status, await response.json()]).toEqual([500, { message: 'Internal server error.' }]);
  await expect.poll(example.log).toContain('"cribble_example_cities" does not exist');
});

test('outlives a lost connection', async () => {
  await fetch(`${example.url}api/cities`);
  await server.client.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`,
  );
  await expect.poll(example.log, { timeout: 10_000 }).toContain('terminating connection');
  await expectSameAsInMemory(example.url, {});
});
