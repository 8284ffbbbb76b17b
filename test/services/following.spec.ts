import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { EVENT_SCHEMAS } from '../../src/catalogue.js';
import { systemContext } from '../../src/platform/log/command-context.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { RevisionConflictError } from '../../src/platform/store/event-store.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { startPostgres, type TestPostgres } from '../support/postgres.js';
import { START_TIMEOUT_MS } from '../support/services.js';

const write = (log, streamId, revision, reason = '都合') =>
  log.append(
    streamId,
    { revision, hash: '' },
    [{ type: 'ApplicationWithdrawn', data: { reason } }],
    systemContext(),
    '2027-01-12T01:00:00.000Z',
  );

describe('work that follows a log which another instance writes to', () => {
  let postgres: TestPostgres;
  let here: EventLog, there: EventLog;
  beforeAll(async () => void (postgres = await startPostgres()), START_TIMEOUT_MS);
  afterAll(() => postgres?.stop());
  beforeEach(async () => {
    const url = await postgres.createDatabase();
    here = new EventLog(await openStore({ url, dataDir: '' }), EVENT_SCHEMAS);
    there = new EventLog(await openStore({ url, dataDir: '' }), EVENT_SCHEMAS);
    await write(here, 'a', 0);
    await write(there, 'a', 1);
  });
  afterEach(() => Promise.all([here.store.close(), there.store.close()]));

  it('does not ask the server about a stream that it has seen up to its position, though a request does', async () => {
    const asked = jest.spyOn(here.store, 'readStream');
    await here.following(1, async () => void (await here.readStream('a', 1)));
    expect(asked).not.toHaveBeenCalled();
    expect(await here.readStream('a', 1)).toHaveLength(1);
  });

  it('sees the event that called for it', () =>
    here.following(2, async () => expect(await here.readStream('a', 1)).toHaveLength(1)));

  it('sees all that came before its own last append', () =>
    here.following(1, async () => {
      await write(here, 'b', 0);
      expect(await here.readStream('a', 1)).toHaveLength(1);
    }));

  it('sees what it has met a conflict with', () =>
    here.following(1, async () => {
      await expect(write(here, 'a', 1)).rejects.toThrow(RevisionConflictError);
      expect(await here.readStream('a', 1)).toHaveLength(1);
    }));

  it('gets pages with the events of both, which end at 4 MiB', async () => {
    for (let n = 0; n < 6; n++) await write(n < 3 ? here : there, 'b', n, 'x'.repeat(2 ** 20));
    const positionsAfter = async (after, limit) => (await here.readAll(after, limit)).map(({ position }) => position);

    expect(await positionsAfter(0, 3)).toEqual([1, 2, 3]);
    expect(await positionsAfter(2, 2)).toEqual([3, 4]);
    expect(await positionsAfter(2, 100)).toEqual([3, 4, 5, 6]);
  });
});
