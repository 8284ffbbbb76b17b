import { beforeEach, describe, expect, it } from '@jest/globals';
import { type EventStore, LogRewoundError } from '../../src/platform/store/event-store.js';
import { anEvent, idsOf, someEvents, wholeLog } from './store-contract-events.js';
import { eventually } from './eventually.js';

const CALLS = {
  'an append to that stream': (store) => store.append('a', 3, [anEvent()]),
  'an append to another stream': (store) => store.append('b', 0, [anEvent()]),
  'a stream read': (store) => store.readStream('a', 3),
  'a catch-up': (store, position) => store.readAll(position, 10),
  'a look at the head': (store) => store.headPosition(),
  'a slot read': (store) => store.readSlot('s'),
  'a slot write': (store) => store.writeSlot('s', 0, 'of the lost log'),
};

/** What an adapter must do when its log goes back. `cutBack` removes all that follows a position. */
export function rewindContract({ open, cutBack }) {
  describe('when the log goes back', () => {
    let store: EventStore;
    let [kept, lost] = [0, 0];

    beforeEach(async () => {
      store = await open();
      kept = await store.append('a', 0, someEvents(2));
      lost = await store.append('a', 2, [anEvent()]);
    });

    it.each(Object.keys(CALLS))('refuses %s, though another event has the same revision and position', async (call) => {
      await cutBack(kept);
      const other = await open();
      expect(await other.append('a', 2, [anEvent()])).toBe(lost);
      await expect(CALLS[call](store, lost)).rejects.toThrow(LogRewoundError);
      expect([store.history.rewound.aborted, other.history.rewound.aborted]).toEqual([true, false]);
      expect([(await wholeLog(other)).length, await other.readSlot('s')]).toEqual([3, undefined]);
    });

    it('notices the loss of an event that it has only read, and refuses all from then on', async () => {
      const reader = await open();
      const [, , last] = await reader.readStream('a');
      await cutBack(kept);
      const other = await open();
      expect(await other.holds(last)).toBe(false);
      await expect(reader.readAll(lost, 10)).rejects.toThrow(LogRewoundError);
      await other.append('a', 2, [last]);
      expect(await other.holds(last)).toBe(true);
      for (const call of Object.values(CALLS)) await expect(call(reader, lost)).rejects.toThrow(LogRewoundError);
    });

    it('stores none of the appends that race the discovery', async () => {
      await cutBack(kept);
      const racing = await Promise.allSettled(someEvents(8).map((event, n) => store.append(`new-${n}`, 0, [event])));
      expect(racing).toEqual(Array(8).fill({ status: 'rejected', reason: expect.any(LogRewoundError) }));
      expect(await wholeLog(await open())).toHaveLength(2);
    });

    it('carries on, and skips nothing, if all that it had seen is still there', async () => {
      const writer = await open();
      for (let version = 0; version < 5; version++) await writer.writeSlot('lease', version, 'mine');
      await store.readAll(kept, 10);
      await writer.append('b', 0, [anEvent()]);
      await cutBack(lost);
      const later = someEvents(3);
      await (await open()).append('c', 0, later);
      expect(idsOf(await eventually(() => store.readAll(lost, 10)))).toEqual(idsOf(later));
    });
  });
}
