import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { anEvent, someEvents, wholeLog } from '../../../test/support/store-contract-events.js';
import { CopyError, copyLog } from './copy-log.js';
import type { EventStore } from './event-store.js';
import { openSqliteStore } from './sqlite-store.js';

describe('copyLog', () => {
  let from: EventStore;
  let to: EventStore;
  beforeEach(async () => {
    [from, to] = [openSqliteStore(':memory:'), openSqliteStore(':memory:')];
    // Appends of 7, so that pages of 500 end inside one.
    for (let n = 0; n < 150; n++) await from.append(`stream-${n % 10}`, Math.floor(n / 10) * 7, someEvents(7));
  });
  afterEach(() => Promise.all([from.close(), to.close()]));

  it('copies the log in a few commits, and no slots', async () => {
    await from.writeSlot('checkpoint', 0, 17);
    const commits = jest.spyOn(to, 'appendCopies');
    const progress = [];
    expect(await copyLog(from, to, ({ events }) => progress.push(events))).toEqual({ events: 1050, copied: 1050 });
    expect(await wholeLog(to)).toEqual(await wholeLog(from));
    expect(progress).toEqual([500, 1000, 1050]);
    expect(commits).toHaveBeenCalledTimes(3);
    expect(await to.readSlot('checkpoint')).toBeUndefined();
  });

  it('carries on after an interruption, and has nothing to do after that', async () => {
    await expect(
      copyLog(from, to, () => {
        throw new Error('interrupted');
      }),
    ).rejects.toThrow('interrupted');
    expect(await copyLog(from, to)).toEqual({ events: 1050, copied: 550 });
    expect(await copyLog(from, to)).toEqual({ events: 1050, copied: 0 });
    expect(await wholeLog(to)).toEqual(await wholeLog(from));
  });

  it('copies the log as it stood at the start while the source is written', async () => {
    const before = await wholeLog(from);
    await copyLog(from, to, ({ events }) => void from.append(`new-${events}`, 0, someEvents(700)));
    expect(await wholeLog(to)).toEqual(before);
  });

  it.each([
    ['another event', 1, () => to.append('stream-0', 0, [anEvent()])],
    [
      'a changed event',
      1,
      async () => to.append('stream-0', 0, [{ ...(await from.readAll(0, 1))[0], data: 'changed' }]),
    ],
    ['more than the source', 1051, () => copyLog(from, to).then(() => to.append('extra', 0, [anEvent()]))],
  ])('refuses a target that holds %s, and writes nothing', async (_, place, prepare) => {
    await prepare();
    const before = await wholeLog(to);
    await expect(copyLog(from, to)).rejects.toThrow(`The target holds another log: its event ${place} `);
    expect(await wholeLog(to)).toEqual(before);
  });

  it('notices when the result is not the source', async () => {
    const intrude = ({ events }) => void to.append(`intruder-${events}`, 0, [anEvent()]);
    await expect(copyLog(from, to, intrude)).rejects.toThrow(CopyError);
  });
});
