import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from './services.js';

/** Stands between a client and the test server at `url`, to break the network in the two ways that it really breaks. */
export async function startProxy(url: string) {
  const target = new URL(url);
  const sockets = new Set<Socket>();
  let state: 'open' | 'cut' | 'silent' = 'open';

  let made = 0;

  function relay(from: Socket, to: Socket) {
    sockets.add(from);
    from.on('data', (data) => state === 'open' && to.write(data));
    from.on('error', () => {});
    from.on('close', () => (sockets.delete(from), to.destroy()));
  }
  const server = createServer({ noDelay: true }, (client) => {
    if (state === 'cut') return client.destroy();
    made++;
    const upstream = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    relay(client, upstream);
    relay(upstream, client);
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');

  function reset(next: typeof state) {
    state = next;
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: Object.assign(new URL(url), { hostname: '127.0.0.1', port }).href,
    connectionsMade: () => made,
    /** Drops every connection and refuses new ones. */
    cut: () => reset('cut'),
    /** Keeps connections open and lets nothing through. */
    silence: () => void (state = 'silent'),
    restore: () => reset('open'),
    async stop() {
      reset('cut');
      await once(server.close(), 'close');
    },
  };
}
