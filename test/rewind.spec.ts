import { afterAll, describe, expect, it } from '@jest/globals';
import Database from 'better-sqlite3';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { cursorOf } from '../src/platform/http/paging.js';
import { eventually, neighbour } from './support/client.js';
import { startKurrentStandIn } from './support/kurrent/stand-in.js';
import { runCli, spawnService } from './support/process.js';
import { inDatabase, scratch } from './support/record.js';
import { atRest, rewindStory } from './support/rewind-story.js';
import { openOffice } from './support/service.js';

const fileOf = (url) => url.slice('sqlite:'.length);
const newStore = () => `sqlite:${join(scratch(), 'events.db')}`;

function copyOf(url) {
  const copy = join(scratch(), 'copy.db');
  inDatabase(fileOf(url), `VACUUM INTO '${copy}'`);
  return copy;
}

describe('a service on SQLite', () => {
  rewindStory("SQLite's own restore runs beneath it", newStore, (url) => {
    const copy = new Database(copyOf(url));
    return () => copy.backup(fileOf(url)).finally(() => copy.close());
  });

  rewindStory('an older file takes the name of its store', newStore, (url) => {
    const copy = copyOf(url);
    return () => renameSync(copy, fileOf(url));
  });

  rewindStory('the events go back and the slots do not', newStore, (url, position) => {
    return () => inDatabase(fileOf(url), `DELETE FROM events WHERE position > ${position}`);
  });

  it('answers 503 while its store is gone, makes no new one, and carries on when it is back', async () => {
    const EVENT_STORE_URL = newStore();
    const { staff } = await openOffice({ EVENT_STORE_URL });
    const { id } = await staff.grant(await staff.submit());
    const [file, away] = [fileOf(EVENT_STORE_URL), join(scratch(), 'away.db')];
    renameSync(file, away);
    const statusOf = async (path) => (await staff.get(path)).status;
    expect((await staff.post('/v1/applications', neighbour(1))).status).toBe(503);
    for (const path of ['/health/ready', `/v1/stations/${id}`, `/v1/licences/${id}`])
      expect(await statusOf(path)).toBe(503);
    expect([await statusOf('/health/live'), existsSync(file)]).toEqual([200, false]);
    renameSync(away, file);
    await eventually(() => staff.read(`/v1/stations/${id}`));
    expect(await staff.read('/metrics')).toMatch(/^xband_log_rewinds_total 1$[^]*^xband_lost_events_total 0$/m);
  });

  it('names, once, the acts that were lost while it was stopped', async () => {
    const office = await openOffice();
    await office.staff.submit();
    const env = { DATA_DIR: office.dataDir };
    const kept = await atRest(`sqlite:${office.dataDir}/events.db`);
    await office.restart();
    const { id } = await office.staff.grant(await office.staff.submit(neighbour(1)));
    await office.restart();
    const lost = (await office.staff.all('/v1/events')).slice(kept);
    await office.service.stop();
    inDatabase(join(office.dataDir, 'events.db'), `DELETE FROM events WHERE position > ${kept}`);

    async function namedAtStart() {
      const service = await spawnService(env);
      await service.kill();
      return [...service.output().matchAll(/^.*"Lost from the log".*$/gm)].map(([line]) => JSON.parse(line).event);
    }
    const named = await namedAtStart();
    expect(named.map((event) => event.id)).toEqual(lost.map((event) => event.id));
    expect(named).toContainEqual(
      expect.objectContaining({
        type: 'ApplicationGranted',
        streamId: `application-${id}`,
        actor: 'invented-examiner',
      }),
    );
    expect(await namedAtStart()).toEqual([]);
  });

  it('checks the kinds of event again when its census is of a longer log', async () => {
    const office = await openOffice();
    await office.staff.submit();
    await office.restart();
    await office.service.stop();
    inDatabase(
      join(office.dataDir, 'events.db'),
      `DELETE FROM events WHERE position > 2; UPDATE events SET type = 'InventedLater' WHERE position = 2`,
    );
    const { stdout, stderr } = await runCli(['serve'], { DATA_DIR: office.dataDir, PORT: '0' });
    // Refused before the read models are so much as opened.
    expect([stdout, stderr]).toEqual(['', expect.stringContaining('newer version')]);
  });

  it('takes the feed cursors of earlier versions, unless they lie past the end of the log', async () => {
    const EVENT_STORE_URL = newStore();
    const { staff } = await openOffice({ EVENT_STORE_URL });
    await staff.submit();
    const head = await atRest(EVENT_STORE_URL);
    const after = (position) => staff.get(`/v1/events?cursor=${cursorOf(position)}`);
    expect((await after(head - 1)).body.items).toHaveLength(1);
    expect([(await after(head)).status, (await after(head + 1)).status, (await after('1 1')).status]).toEqual([
      200, 422, 422,
    ]);
  });
});

describe('a service on the KurrentDB stand-in', () => {
  let server;
  afterAll(() => server?.down());
  rewindStory(
    'the server goes back',
    async () => (server = await startKurrentStandIn()).url,
    () => {
      const { position } = server.log.records.at(-1);
      return () => server.log.cutBack(position);
    },
  );
});
