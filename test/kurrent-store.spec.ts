import { afterAll, describe, expect, it } from '@jest/globals';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { openStore } from '../src/platform/store/open-store.js';
import { kurrentContract } from './support/kurrent/contract.js';
import { startKurrentStandIn } from './support/kurrent/stand-in.js';
import { application } from './support/client.js';
import { openOffice } from './support/service.js';
import { eventually } from './support/eventually.js';
import { anEvent, idsOf, recorder, someEvents } from './support/store-contract-events.js';

describe('the KurrentDB store, against a stand-in and not a real server', () => {
  let server: Awaited<ReturnType<typeof startKurrentStandIn>>;
  afterAll(() => server?.down());

  kurrentContract(
    async () => {
      await server?.down();
      server = await startKurrentStandIn();
      return server.url;
    },
    (_, position) => server.log.cutBack(position),
  );

  it('passes each slot write once while the log is quiet', async () => {
    const writer = await openStore({ url: server.url, dataDir: '' });
    const position = await writer.append('a', 0, [anEvent()]);
    for (let version = 0; version < 150; version++) await writer.writeSlot('lease', version, 'mine');

    const store = await openStore({ url: server.url, dataDir: '' });
    expect(await store.readAll(position, 10)).toEqual([]);
    server.recordsSent = 0;
    expect(await store.readAll(position, 10)).toEqual([]);
    expect(server.recordsSent).toBe(1);

    expect(await writer.headPosition()).toBe(position);
    server.recordsSent = 0;
    expect(await writer.headPosition()).toBe(position);
    // The last slot write, and the last event to see that it is still there.
    expect(server.recordsSent).toBe(2);
  });

  it('gives a caller 413, and not 503, for an act too large for the server', async () => {
    const office = await openOffice({ EVENT_STORE_URL: server.url });
    server.maxEventBytes = 1000;
    expect((await office.staff.post('/v1/applications', application())).status).toBe(413);
    await office.stop();
  });

  it('looks the position up when the server gives none', async () => {
    const store = await openStore({ url: server.url, dataDir: '' });
    server.givesPositions = false;
    expect(await store.append('a', 0, someEvents(3))).toBe(server.log.records.at(-1).position);
  });

  it('finds the leader by discovery, and again after the whole cluster was down', async () => {
    const url = `${server.url.replace('kurrentdb', 'kurrentdb+discover')}&maxDiscoverAttempts=2`;
    const store = await openStore({ url, dataDir: '' });
    const follower = recorder(store);
    try {
      const events = someEvents(2);
      await store.append('a', 0, [events[0]]);
      await server.down();
      for (let round = 0; round < 3; round++) {
        const calls = [store.headPosition(), ...someEvents(5).map((event) => store.append('b', 0, [event]))];
        await Promise.all(calls.map((call) => expect(call).rejects.toThrow(StoreUnavailableError)));
      }
      await server.up();
      await eventually(() => store.append('a', 1, [events[1]]));
      await eventually(() => expect(idsOf(follower.events)).toEqual(idsOf(events)));
    } finally {
      await follower.stop();
      await store.close();
    }
  });
});
