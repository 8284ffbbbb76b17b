import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { copyLog } from '../../src/platform/store/copy-log.js';
import { type EventStore, RevisionConflictError, StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { openStore, STORE_FORMAT, StoreRefusedError } from '../../src/platform/store/open-store.js';
import { eventually } from './eventually.js';
import { anEvent, idsOf, recorder, someEvents, wholeLog, withoutPositions } from './store-contract-events.js';
import { remoteStoreContract } from './store-contract-remote.js';
import { rewindContract } from './store-contract-rewind.js';

export interface StoreUnderTest {
  /** The URL of a place where no store exists yet. */
  create(): Promise<string>;
  setFormat(url: string, format: number): Promise<unknown>;
  /** Everything kept at `url`, read without the adapter. */
  dump(url: string): Promise<unknown>;
  /** Removes all that follows a position, behind the adapter's back. Left out where the server offers no way. */
  cutBack?(url: string, position: number): unknown;
  shared: boolean;
}

/** What every adapter must do. */
export function storeContract(subject: StoreUnderTest) {
  let url: string;
  let store: EventStore;
  const cleanups: (() => unknown)[] = [];
  const later = (cleanup: () => unknown) => void cleanups.unshift(cleanup);

  async function open(at = url, mustExist = false) {
    const opened = await openStore({ url: at, dataDir: '', mustExist });
    later(() => opened.close());
    return opened;
  }

  beforeEach(async () => void (url = await subject.create()), 180_000);
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0)) await cleanup();
  });

  describe('opening', () => {
    it('lets several instances create one store at once', async () => {
      const stores = await Promise.all(Array.from({ length: 5 }, () => open()));
      await stores[0].append('a', 0, [anEvent()]);
      for (const each of stores) expect(await each.readStream('a')).toHaveLength(1);
      expect(stores[0].shared).toBe(subject.shared);
    });

    it('keeps events and slots after a close, and is unavailable once closed', async () => {
      const first = await open();
      const events = someEvents(2);
      await first.append('a', 0, events);
      await first.writeSlot('lease', 0, 'mine');
      await first.close();
      await expect(first.readAll(0, 1)).rejects.toThrow(StoreUnavailableError);

      const second = await open(url, true);
      expect(await second.readStream('a')).toMatchObject(events);
      expect(await second.readSlot('lease')).toEqual({ version: 1, value: 'mine' });
    });

    it('refuses a newer format and leaves it untouched', async () => {
      const first = await open();
      await first.append('a', 0, [anEvent()]);
      await first.close();
      await subject.setFormat(url, STORE_FORMAT + 1);
      const before = await subject.dump(url);
      await expect(open()).rejects.toThrow(StoreRefusedError);
      await expect(open()).rejects.toThrow(/newer version.*format 2/);
      expect(await subject.dump(url)).toEqual(before);
    });

    it('creates nothing where a store must already exist', async () => {
      await expect(open(url, true)).rejects.toThrow('There is no event store at');
      await expect(open(url, true)).rejects.toThrow('There is no event store at');
    });
  });

  describe('once open', () => {
    beforeEach(async () => void (store = await open()));

    it('starts empty', async () => {
      expect(await store.headPosition()).toBe(0);
      expect(await store.readAll(0, 10)).toEqual([]);
      for (const name of ['a', "'; --", '\0', '\ud800', '$all']) expect(await store.readStream(name)).toEqual([]);
    });

    it('numbers each stream from 1 and keeps one order for the log', async () => {
      const [a1, a2, b1, a3] = someEvents(4);
      const positions = [
        await store.append('a', 0, [a1, a2]),
        await store.append('b', 0, [b1]),
        await store.append('a', 2, [a3]),
      ];
      const log = await store.readAll(0, 10);
      expect(log).toEqual([
        { ...a1, streamId: 'a', revision: 1, position: expect.any(Number) },
        { ...a2, streamId: 'a', revision: 2, position: positions[0] },
        { ...b1, streamId: 'b', revision: 1, position: positions[1] },
        { ...a3, streamId: 'a', revision: 3, position: positions[2] },
      ]);
      log.forEach((event, index) => expect(event.position).toBeGreaterThan(log[index - 1]?.position ?? 0));
      expect(await store.headPosition()).toBe(positions[2]);
      expect(await store.readStream('a')).toEqual([log[0], log[1], log[3]]);
      expect(await store.readStream('a', 2)).toEqual([log[3]]);
      expect(await store.readStream('a', 3)).toEqual([]);
      expect(await store.readStream('a', 99)).toEqual([]);
      expect(await store.readAll(log[0].position, 2)).toEqual([log[1], log[2]]);
      expect(await store.readAll(positions[2], 10)).toEqual([]);
    });

    it('reads on from any position, such as one in a cursor from outside', async () => {
      await store.append('a', 0, someEvents(5));
      const log = await wholeLog(store);
      for (const after of [1, log[2].position - 1, log[2].position + 1, log[4].position + 1, Number.MAX_SAFE_INTEGER]) {
        expect(await store.readAll(after, 2)).toEqual(log.filter((event) => event.position > after).slice(0, 2));
      }
    });

    it('gives JSON back as written', async () => {
      const awkward = { z: '\0', y: '\ud800', x: '髙𠮷 "\\u0000" \n', w: [1e-7, 1e21, 9702.5, null], a: { b: {} } };
      const values = [
        awkward,
        null,
        '',
        '{',
        0,
        ...(await fc.sample(fc.jsonValue({ stringUnit: 'binary' }), { seed: 1, numRuns: 100 })),
      ];
      const events = values.map((value) => anEvent(value));
      events[0].metadata = { ...events[0].metadata, actor: '\0\udc00', idempotency: { key: 'k', fingerprint: 'f' } };
      await store.append('申請 1', 0, events);
      const text = (list) => list.map(({ data, metadata }) => JSON.stringify([data, metadata]));
      expect(text(await store.readStream('申請 1'))).toEqual(text(events));
      expect(text(await wholeLog(store))).toEqual(text(events));
    });

    it('reads a long stream whole, and large events a few at a time', async () => {
      const many = someEvents(1001);
      await store.append('long', 0, many);
      expect(idsOf(await store.readStream('long'))).toEqual(idsOf(many));

      const before = await store.headPosition();
      for (let n = 0; n < 12; n++) await store.append('large', n, [anEvent('x'.repeat(850_000))]);
      expect((await store.readAll(before, 100)).length).toBeLessThan(12);
      expect(await wholeLog(store)).toHaveLength(1013);
    });

    it.each([0, 1, 3, 99])('stores nothing when a stream at revision 2 is expected at %i', async (expected) => {
      await store.append('a', 0, someEvents(2));
      await expect(store.append('a', expected, someEvents(3))).rejects.toThrow(RevisionConflictError);
      await expect(store.append('b', expected + 1, someEvents(1))).rejects.toThrow(RevisionConflictError);
      expect(await wholeLog(store)).toHaveLength(2);
    });

    it('stores nothing of an append that is empty or cannot be written', async () => {
      await expect(store.append('a', 0, [])).rejects.toThrow('at least one event');
      await expect(store.append('a', 0, [anEvent(), anEvent(1n)])).rejects.toThrow('BigInt');
      expect(await store.headPosition()).toBe(0);
    });

    it('stores a repeated append once, even after the stream has moved on', async () => {
      const [first, second] = [someEvents(2), someEvents(2)];
      const positions = [await store.append('a', 0, first), await store.append('a', 2, second)];
      expect([await store.append('a', 0, first), await store.append('a', 2, second)]).toEqual(positions);
      await expect(store.append('a', 2, [second[0], anEvent()])).rejects.toThrow(RevisionConflictError);
      await expect(store.append('a', 2, [...second, anEvent()])).rejects.toThrow(RevisionConflictError);
      expect(idsOf(await wholeLog(store))).toEqual(idsOf([...first, ...second]));
    });

    it('lets exactly one of several racing writers win', async () => {
      const stores = [store, await open()];
      for (const expected of [0, 1]) {
        const appends = Array.from({ length: 8 }, (_, n) => stores[n % 2].append('a', expected, [anEvent()]));
        const slots = Array.from({ length: 8 }, (_, n) => stores[n % 2].writeSlot('a', expected, n));
        for (const results of await Promise.all([Promise.allSettled(appends), Promise.allSettled(slots)])) {
          const losses = results.filter((result) => result.status === 'rejected').map((result) => result.reason);
          expect(losses).toEqual(Array(7).fill(expect.any(RevisionConflictError)));
        }
      }
      expect(await store.readStream('a')).toHaveLength(2);
    });

    it('skips no event, and splits no append, under concurrent writers', async () => {
      const stores = [store, await open(), await open()];
      const follower = recorder(store);
      later(follower.stop);
      const heads = [];
      const written = [];
      const writers = Array.from({ length: 9 }, async (_, writer) => {
        for (let n = 0; n < 15; n++) {
          // Appends of unequal size would finish in another order than they began.
          const events = [anEvent('x'.repeat(((writer + n) % 4) * 20_000)), anEvent(), anEvent('last')];
          const position = await stores[writer % 3].append(`writer-${writer}`, n * 3, events);
          written.push(...events);
          heads.push(await stores[(writer + 1) % 3].headPosition());
          expect(heads.at(-1)).toBeGreaterThanOrEqual(position);
          await nextTurn();
        }
      });
      await Promise.all(writers);

      const log = await wholeLog(store);
      expect(idsOf(log).sort()).toEqual(idsOf(written).sort());
      await eventually(() => expect(idsOf(follower.events)).toEqual(idsOf(log)));
      log.forEach((event, index) => expect(event.streamId).toBe(log[index - (index % 3)].streamId));
      const ends = log.filter((event) => event.data === 'last').map((event) => event.position);
      expect(heads.filter((head) => !ends.includes(head))).toEqual([]);
    });

    it('tells watchers of an append until they leave', async () => {
      const calls = { leaves: 0, stays: 0 };
      const leave = store.watch(() => calls.leaves++);
      later(store.watch(() => calls.stays++));
      leave();
      await store.append('a', 0, [anEvent()]);
      await eventually(() => expect(calls.stays).toBeGreaterThan(0));
      expect(calls.leaves).toBe(0);
    });

    it('compares and sets slots, outside the log', async () => {
      const position = await store.append('a', 0, [anEvent()]);
      for (const name of ['a', '$a', '鍵 \0', 'k'.repeat(10_000)]) {
        expect(await store.readSlot(name)).toBeUndefined();
        await expect(store.writeSlot(name, 1, 'early')).rejects.toThrow(RevisionConflictError);
        await store.writeSlot(name, 0, null);
        expect(await store.readSlot(name)).toEqual({ version: 1, value: null });
        await store.writeSlot(name, 1, { text: '\0' });
        for (const stale of [0, 1, 3])
          await expect(store.writeSlot(name, stale, 'x')).rejects.toThrow(RevisionConflictError);
        expect(await store.readSlot(name)).toEqual({ version: 2, value: { text: '\0' } });
      }
      expect(await store.headPosition()).toBe(position);
      expect(await store.readAll(position, 1)).toEqual([]);
      expect(await store.readStream('a')).toHaveLength(1);

      const next = await store.append('a', 1, [anEvent()]);
      expect(await store.readAll(position, 1)).toMatchObject([{ position: next }]);
    });

    it('takes a copy of another log, and gives it back the same', async () => {
      const [source, back] = [await open('sqlite::memory:'), await open('sqlite::memory:')];
      for (let n = 0; n < 30; n++) await source.append(`stream-${n % 3}`, Math.floor(n / 3) * 20, someEvents(20));
      await copyLog(source, store);
      for (let n = 0; n < 3; n++) await source.append('large', n, [anEvent('電'.repeat(200_000))]);
      expect(await copyLog(source, store)).toEqual({ events: 603, copied: 3 });
      await copyLog(store, back);
      expect(withoutPositions(await wholeLog(back))).toEqual(withoutPositions(await wholeLog(source)));
    });
  });

  if (subject.cutBack) rewindContract({ open, cutBack: (position) => subject.cutBack(url, position) });
  if (subject.shared) remoteStoreContract({ url: () => url, open, later });
}
