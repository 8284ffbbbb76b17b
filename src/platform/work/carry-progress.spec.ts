import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { eventually } from '../../../test/support/client.js';
import { runCli } from '../../../test/support/process.js';
import { scratch } from '../../../test/support/record.js';
import { openOffice } from '../../../test/support/service.js';
import { EventLog } from '../log/event-log.js';
import { openStore } from '../store/open-store.js';
import { Consumers } from './consumers.js';
import { checkpointOf } from './lease.js';

it('leaves no saga to read the log again after a restore', async () => {
  const { staff, service, dataDir } = await openOffice();
  await staff.license();
  const { store } = service.app.get(EventLog);
  const names = service.app.get(Consumers).all.map(({ name }) => name);
  const checkpointsIn = (each) => Promise.all(names.map(async (name) => [name, await checkpointOf(each, name)]));
  const head = await store.headPosition();
  await eventually(async () => expect((await checkpointsIn(store)).filter(([, at]) => at < head)).toEqual([]));

  const [backup, DATA_DIR] = [join(scratch(), 'backup.db'), scratch()];
  expect(await runCli(['backup', backup], { DATA_DIR: dataDir })).toMatchObject({ code: 0 });
  expect(await runCli(['restore', backup], { DATA_DIR })).toMatchObject({ code: 0 });

  const restored = await openStore({ dataDir: DATA_DIR });
  const carried = await checkpointsIn(restored).finally(() => restored.close());
  expect(carried.filter(([, at]) => at < head)).toEqual([]);
});
