import { join } from 'node:path';
import { FilterError } from '@cribble/core';
import { createSqlListing, type SqlClient } from '@cribble/core/sql';
import { fromSearchParams } from '@cribble/core/url';
import express, { type Express } from 'express';
import { config } from '../config.ts';
import { schema } from './cities-table.ts';

/** The endpoint, and the built page that uses it. */
export function createApp(client: SqlClient): Express {
  const listing = createSqlListing(client, schema, config);
  // In any other mode, Express's own error pages show a stack trace.
  const app = express().set('env', 'production');

  app.get('/api/cities', async (request, response) => {
    try {
      const state = fromSearchParams(request.url, config, { strict: true });
      response.json(await listing.query(state));
    } catch (error) {
      if (error instanceof FilterError) {
        // The request is damaged, breaks the policy, or asks for what SQL cannot answer.
        response.status(400).json({ code: error.code, message: error.message });
      } else {
        // A database's message may name tables and hosts, so it goes to the log alone.
        console.error(error);
        response.status(500).json({ message: 'Internal server error.' });
      }
    }
  });

  return app.use(express.static(join(import.meta.dirname, '../../dist')));
}
