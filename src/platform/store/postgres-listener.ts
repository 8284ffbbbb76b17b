import pg from 'pg';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore, isPooled, type PostgresHosts } from './postgres-hosts.js';
import { APPENDED_CHANNEL } from './postgres-schema.js';
import { RECONNECT_MS } from './remote-store.js';

const POOLER_POLL_MS = 200;

/** Calls `listener` for each append not signed `ownName`, and after each connection for what it missed meanwhile. */
export function listenForAppends(hosts: PostgresHosts, ownName: string, listener: () => void): () => void {
  const stopping = new AbortController();
  const { signal } = stopping;
  let client: pg.Client | undefined;

  async function listen(connected: pg.Client): Promise<void> {
    const ended = new Promise((resolve) => connected.once('end', resolve));
    connected.on('notification', ({ payload }) => payload !== ownName && listener());
    await connected.query(`LISTEN ${APPENDED_CHANNEL}`);
    listener();
    await ended;
  }

  async function poll(connected: pg.Client): Promise<void> {
    for (let before; ; await sleep(POOLER_POLL_MS, undefined, { signal })) {
      const { rows } = await connected.query<{ head: number }>('SELECT max(position) AS head FROM xband_events');
      if (rows[0].head !== before) listener();
      before = rows[0].head;
    }
  }

  async function connectAndWait(): Promise<void> {
    const config = await hosts.config();
    signal.throwIfAborted();
    client = new pg.Client(config).on('error', ignore);
    await client.connect();
    // A pooler lends its server connections to others, who would get the notifications.
    await ((await isPooled(client)) ? poll : listen)(client);
  }

  const hangUp = (): void => void client?.connection.stream.destroy();
  void (async (): Promise<void> => {
    for (; !signal.aborted; await sleep(RECONNECT_MS, undefined, { signal }).catch(ignore)) {
      await connectAndWait().catch(ignore).finally(hangUp);
    }
  })();
  return () => {
    stopping.abort();
    void client?.end().catch(ignore);
    hangUp();
  };
}
