export { startPglite, type RunningPglite } from './pglite.ts';
export { startServer, type Connection, type RunningServer } from './server.ts';
