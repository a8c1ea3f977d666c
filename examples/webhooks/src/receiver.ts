import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Receiver extends AsyncDisposable {
  url: string;
  received: { path: string; body: string }[];
}

/** Stands in for the subscribers' servers: it listens on localhost, and keeps what is posted to it. */
export async function startReceiver(status = 204): Promise<Receiver> {
  const received: Receiver['received'] = [];
  const server = createServer(async (request, response) => {
    received.push({ path: request.url!, body: await text(request) });
    response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/`, received, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}
