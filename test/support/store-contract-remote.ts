import { beforeEach, describe, expect, it } from '@jest/globals';
import { inspect } from 'node:util';
import { type EventStore, StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { startProxy } from './services-proxy.js';
import { eventually } from './eventually.js';
import { anEvent, idsOf, recorder, someEvents, wholeLog } from './store-contract-events.js';

/** What an adapter must do when the network to its server fails. */
export function remoteStoreContract({ url, open, later }) {
  describe('over a network', () => {
    let proxy: Awaited<ReturnType<typeof startProxy>>;
    let store: EventStore;
    let other: EventStore;

    beforeEach(async () => {
      proxy = await startProxy(url());
      [store, other] = [await open(proxy.url), await open()];
      later(proxy.stop);
    });

    it.each(['cut', 'silence'])('is unavailable after a %s, and works again afterwards', async (fault) => {
      await store.append('a', 0, [anEvent()]);
      proxy[fault]();
      const events = someEvents(2);
      const results = await Promise.allSettled([
        store.append('a', 1, events),
        store.append('large', 0, [anEvent('x'.repeat(800_000)), ...someEvents(50)]),
        store.readStream('a'),
        store.readAll(0, 10),
        store.headPosition(),
        store.readSlot('s'),
        store.writeSlot('s', 0, 1),
      ]);
      expect(results).toEqual(Array(7).fill({ status: 'rejected', reason: expect.any(StoreUnavailableError) }));

      proxy.restore();
      await eventually(() => store.append('a', 1, events));
      expect(await eventually(() => store.readStream('a'))).toHaveLength(3);
    });

    it('resumes a subscription after a dropped connection, with nothing lost or repeated', async () => {
      const follower = recorder(store, 2);
      later(follower.stop);
      await other.append('a', 0, someEvents(3));
      await eventually(() => expect(follower.events).toHaveLength(3));

      proxy.cut();
      await other.append('a', 3, someEvents(3));
      await eventually(() => expect(follower.errors[0]).toBeInstanceOf(StoreUnavailableError));
      proxy.restore();
      await other.append('b', 0, someEvents(3));
      const log = await wholeLog(other);
      await eventually(() => expect(idsOf(follower.events)).toEqual(idsOf(log)));
    });

    it('stores each retried append once while connections keep dropping', async () => {
      const events = someEvents(40);
      for (const [revision, event] of events.entries()) {
        if (revision % 4 === 1) setTimeout(proxy.restore, revision % 7);
        await eventually(() => store.append('a', revision, [event]));
      }
      expect(idsOf(await wholeLog(other))).toEqual(idsOf(events));
    });

    it("tells watchers of another instance's appends, also after a dropped connection", async () => {
      let calls = 0;
      later(store.watch(() => calls++));
      let revision = 0;
      for (let round = 0; round < 2; round++) {
        // One hint may come from connecting. Several can only come from appends.
        calls = 0;
        await eventually(async () => {
          await other.append('a', revision++, [anEvent()]);
          expect(calls).toBeGreaterThan(3);
        });
        proxy.restore();
      }
    });

    it('names the server but not the password when it cannot open', async () => {
      proxy.cut();
      const secret = Object.assign(new URL(proxy.url), { username: 'office', password: 'hunter2' });
      const error = await open(secret.href).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(StoreUnavailableError);
      expect(error.message).toContain(secret.host);
      expect(inspect(error, { depth: 10 })).not.toContain('hunter2');
    });
  });
}
