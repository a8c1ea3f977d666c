export { startPglite, type RunningPglite } from './pglite.ts';
export { startServer, type Connection, type RunningServer } from './server.ts';
export { CITY_COLUMNS, citySchema, insertCities } from './cities.ts';
export { explain, indexesSearched, type PlanStep } from './plans.ts';
