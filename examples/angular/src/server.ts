import { join } from 'node:path';
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { api } from './api/api';

const engine = new AngularNodeAppEngine();
const app = express();

app.use('/api', api);
app.use(express.static(join(import.meta.dirname, '../browser'), { maxAge: '1y', index: false, redirect: false }));
app.use(async (request, response, next) => {
  const page = await engine.handle(request);
  if (page) await writeResponseToNodeResponse(page, response);
  else next();
});

if (isMainModule(import.meta.url)) {
  const port = Number(process.env['PORT'] ?? 4000);
  const host = process.env['HOST'] ?? 'localhost';
  app.listen(port, host, (error) => {
    if (error) throw error;
    console.log(`The shop is at http://${host}:${port}`);
  });
}

/** What `ng serve` calls. */
export const reqHandler = createNodeRequestHandler(app);
