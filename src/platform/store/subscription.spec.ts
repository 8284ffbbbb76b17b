import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../../../test/support/eventually.js';
import { anEvent, idsOf, recorder, someEvents } from '../../../test/support/store-contract-events.js';
import type { EventStore } from './event-store.js';
import { openSqliteStore } from './sqlite-store.js';
import { follow, scan } from './subscription.js';

let store: EventStore;
let abort: AbortController;
beforeEach(() => {
  store = openSqliteStore(':memory:');
  abort = new AbortController();
});
afterEach(() => (abort.abort(), store.close()));

const start = (onBatch, options = {}) =>
  follow(store, { after: 0, batchSize: 2, signal: abort.signal, onBatch, onError() {}, ...options });

describe('follow', () => {
  it('delivers what comes after a position, one batch at a time, and then what is new', async () => {
    const after = await store.append('a', 0, [anEvent()]);
    await store.append('a', 1, someEvents(3));
    const steps = [];
    void start(
      async (events) => {
        steps.push(events.map((event) => event.revision));
        await nextTurn();
        steps.push('done');
      },
      { after },
    );
    await eventually(() => expect(steps).toHaveLength(4));
    await store.append('a', 4, [anEvent()]);
    await eventually(() => expect(steps).toEqual([[2, 3], 'done', [4], 'done', [5], 'done']));
  });

  it('reports a failed read and a failed batch, and tries both again', async () => {
    await store.append('a', 0, someEvents(3));
    jest.spyOn(store, 'readAll').mockRejectedValueOnce('read');
    const [batches, errors] = [[], []];
    void start(
      async (events) => {
        if (batches.push(events.map((event) => event.revision)) === 1) throw 'batch';
      },
      { onError: (error) => errors.push(error) },
    );
    await eventually(() => expect(batches).toEqual([[1, 2], [1, 2], [3]]));
    expect(errors).toEqual(['read', 'batch']);
  });

  it('backs off while it keeps failing, and stops from there', async () => {
    const readAll = jest.spyOn(store, 'readAll').mockRejectedValue(new Error('down'));
    const done = start(async () => {});
    await sleep(300);
    abort.abort();
    await done;
    // At 0, 50 and 150 ms; the next is at 350 ms.
    expect(readAll.mock.calls.length).toBeLessThanOrEqual(3);
  });

  it('finds an append whose hint was lost', async () => {
    jest.spyOn(store, 'watch').mockReturnValue(() => {});
    const follower = recorder(store);
    await nextTurn();
    await store.append('a', 0, [anEvent()]);
    await eventually(() => expect(follower.events).toHaveLength(1));
    await follower.stop();
  });

  it('reads once while nothing happens, and does not sleep through an append made during that read', async () => {
    const readAll = jest
      .spyOn(store, 'readAll')
      .mockImplementationOnce(async () => (await store.append('a', 0, [anEvent()]), []));
    const follower = recorder(store);
    for (let turn = 0; turn < 20; turn++) await nextTurn();
    expect(follower.events).toHaveLength(1);
    expect(readAll.mock.calls.length).toBeLessThan(6);
    await follower.stop();
  });

  it('lets the event loop turn between batches', async () => {
    await store.append('a', 0, someEvents(100));
    let batches = 0;
    void start(async () => void batches++);
    await nextTurn();
    expect(batches).toBeLessThan(3);
  });

  it('ends the running batch before it resolves, and starts no other', async () => {
    await store.append('a', 0, someEvents(6));
    let ended = 0;
    await start(async () => {
      abort.abort();
      await sleep(10);
      ended++;
    });
    expect(ended).toBe(1);
  });
});

describe('scan', () => {
  it('stops where the log ended when it began', async () => {
    const events = someEvents(1201);
    const after = await store.append('a', 0, events.slice(0, 1));
    await store.append('a', 1, events.slice(1));
    const seen = [];
    for await (const page of scan(store, after)) {
      seen.push(...page);
      await store.append(`later-${seen.length}`, 0, someEvents(600));
    }
    expect(idsOf(seen)).toEqual(idsOf(events.slice(1)));
  });
});
