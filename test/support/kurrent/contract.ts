import { expect, it } from '@jest/globals';
import { binaryEvent, jsonEvent, KurrentDBClient, streamNameFilter } from '@kurrent/kurrentdb-client';
import { AppendTooLargeError } from '../../../src/platform/store/event-store.js';
import { openStore } from '../../../src/platform/store/open-store.js';
import { anEvent, idsOf, someEvents, wholeLog } from '../store-contract-events.js';
import { storeContract } from '../store-contract.js';

async function withClient<Result>(url: string, work: (client: KurrentDBClient) => Promise<Result>) {
  const client = KurrentDBClient.connectionString(url);
  // Credentials, which an insecure server ignores, keep this client off BatchAppend.
  client.setCredentialsProvider(() => ({ username: 'test', password: 'test' }));
  return work(client).finally(client.dispose);
}

/** The port's contract and what is particular to KurrentDB, for the stand-in and a real server alike. */
export function kurrentContract(create: () => Promise<string>, cutBack?) {
  let url: string;
  const ownRecords = { filter: streamNameFilter({ prefixes: ['xband.', '$$xband.'] }) };

  storeContract({
    shared: true,
    cutBack,
    create: async () => (url = await create()),
    setFormat: (at, format) =>
      withClient(at, (client) =>
        client.appendToStream('xband.store', jsonEvent({ type: 'StoreFormatSet', data: { format } })),
      ),
    dump: (at) => withClient(at, (client) => Array.fromAsync(client.readAll(ownRecords), ({ event }) => event.id)),
  });

  it('shares a database with other applications', async () => {
    const foreign = () =>
      withClient(url, async (client) => {
        await client.appendToStream('a', binaryEvent({ type: 'Foreign', data: Buffer.of(0xff, 0) }));
        await client.appendToStream('xband-other', jsonEvent({ type: 'Foreign', data: {} }));
        await client.setStreamMetadata('xband.log.a', { cacheControl: 10 });
      });
    await foreign();
    const store = await openStore({ url, dataDir: '' });
    const events = someEvents(2);
    const position = await store.append('a', 0, events);
    await foreign();
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
    expect(await store.headPosition()).toBe(position);
    await store.close();
  });

  it("lets the server scavenge a slot's old values", async () => {
    const store = await openStore({ url, dataDir: '' });
    for (let version = 0; version < 3; version++) await store.writeSlot('lease', version, { version });
    const kept = await withClient(url, (client) => Array.fromAsync(client.readStream('xband.slot.lease')));
    expect(kept.map(({ event }) => event.data)).toEqual([{ version: 2 }]);
    await store.close();
  });

  it.each([
    ['an append', [600_000, 600_000]],
    ['an event', [1_060_000]],
  ])('refuses %s over the size limit, and does not call that an outage', async (_, sizes) => {
    const store = await openStore({ url, dataDir: '' });
    const events = sizes.map((size) => anEvent('x'.repeat(size)));
    await expect(store.append('a', 0, events)).rejects.toThrow(AppendTooLargeError);
    expect(await store.headPosition()).toBe(0);
    await store.close();
  });

  it('reports a conflict even when the URL tells the client not to throw', async () => {
    const store = await openStore({
      url: `${url.replace('kurrentdb', 'esdb')}&throwOnAppendFailure=false`,
      dataDir: '',
    });
    await expect(store.append('a', 1, [anEvent()])).rejects.toThrow('no longer at revision 1');
    await store.close();
  });
}
