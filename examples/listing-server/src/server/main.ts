import type { AddressInfo } from 'node:net';
import { loadCities } from '@cribble/cities';
import { createApp } from './app.ts';
import { createCitiesTable } from './cities-table.ts';
import { connect } from './database.ts';

const { DATABASE_URL, PORT } = process.env;

console.log(`Loading the cities into ${DATABASE_URL ? 'the server at DATABASE_URL' : 'PGlite'}…`);
const database = connect(DATABASE_URL);
await createCitiesTable(database, loadCities());

const server = createApp(database).listen(Number(PORT || 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  const { address, port } = server.address() as AddressInfo;
  console.log(`Open http://${address}:${port}/`);
});
