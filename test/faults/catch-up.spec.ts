import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openStore } from '../../src/platform/store/open-store.js';
import { clientOf, eventually } from '../support/client.js';
import { BIN } from '../support/process.js';
import { inDatabase } from '../support/record.js';
import { freePort } from '../support/services.js';
import { finallyDo, settingsWith } from './rig.js';

const EVENTS = 200_000;

it('is alive but not ready while it catches up, and stops cleanly part of the way on SIGTERM', async () => {
  const env = settingsWith({ PORT: String(await freePort()) });
  const store = await openStore({ dataDir: env.DATA_DIR });
  const filler = { id: randomUUID(), type: 'HoldConfirmed', data: {}, metadata: { schemaVersion: 1 } as any };
  await store.append('invented', 0, Array(EVENTS).fill(filler));
  await store.close();

  const child = spawn(process.execPath, [BIN, 'serve'], { env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  finallyDo(() => child.kill('SIGKILL'));
  const client = clientOf(`http://127.0.0.1:${env.PORT}`);
  await eventually(async () => expect((await client.get('/health/live')).status).toBe(200));
  expect((await client.get('/health/ready')).status).toBe(503);
  child.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);

  const reached = inDatabase(join(env.DATA_DIR, 'read-models.db'), (db) =>
    db.prepare('SELECT position FROM checkpoint').pluck().get(),
  );
  expect(reached).toBeGreaterThan(0);
  expect(reached).toBeLessThan(EVENTS);
});
