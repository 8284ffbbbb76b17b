import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

const SWEEP_MS = 50;
/** A client that sends or reads slowly is cut off after this, which leaves time to close the store in good order. */
const PATIENCE_MS = 15_000;

/**
 * Lets a shutdown end once the requests in hand are answered. By itself Node closes only the connections that are idle
 * at that very moment: not one that falls idle later, nor one that a browser has opened and not yet used.
 */
export function closeConnectionsOnShutdown(fastify: FastifyInstance): void {
  const { server } = fastify;
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  fastify.addHook('preClose', (done) => {
    const deadlineMs = performance.now() + PATIENCE_MS;
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      for (const socket of sockets) if (socket.bytesRead === 0 || performance.now() > deadlineMs) socket.destroy();
      if (sockets.size === 0) clearInterval(sweep);
    }, SWEEP_MS).unref();
    done();
  });
}
