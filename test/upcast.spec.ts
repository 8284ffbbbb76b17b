import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { EVENT_SCHEMAS } from '../src/catalogue.js';
import { systemContext } from '../src/platform/log/command-context.js';
import { EventLog } from '../src/platform/log/event-log.js';
import { EMPTY_STREAM, headAfter } from '../src/platform/log/hash-chain.js';
import { refuseIfUnfit } from '../src/platform/log/refuse-if-unfit.js';
import { openStore } from '../src/platform/store/open-store.js';
import { verifyLog } from '../src/proof/verify.js';
import { scratch } from './support/record.js';

const AT = '2027-01-12T01:00:00.000Z';
// Invented later versions of an event.
const toV2 = ({ reason }: any) => ({ reason: { ja: reason } });
const toV3 = (data: any) => ({ ...data, byPost: false });
const schemasWith = (...steps) => ({ ...EVENT_SCHEMAS, ApplicationWithdrawn: steps });
const withdrawn = (data) => [{ type: 'ApplicationWithdrawn', data }];

it('reads stored events through later schemas, and leaves them and their hashes as they were', async () => {
  const store = await openStore({ dataDir: join(scratch(), 'data') });
  const [v1, v2, v3] = [schemasWith(), schemasWith(toV2), schemasWith(toV2, toV3)].map(
    (schemas) => new EventLog(store, schemas),
  );
  const verify = ({ schemas }, ...against) => verifyLog(store, schemas, { against, onFinding: () => {} });
  await v1.append('invented', EMPTY_STREAM, withdrawn({ reason: '都合' }), systemContext(), AT);
  const { digest } = await verify(v1);

  const [read] = await v2.readStream('invented');
  expect(read).toMatchObject({ data: { reason: { ja: '都合' } }, metadata: { schemaVersion: 2 } });
  await v2.append('invented', headAfter(read), withdrawn({ reason: { ja: '再度' } }), systemContext(), AT);
  expect((await v3.readAll(0, 10)).map(({ data }) => data)).toEqual([
    { reason: { ja: '都合' }, byPost: false },
    { reason: { ja: '再度' }, byPost: false },
  ]);
  expect(await store.readAll(0, 10)).toMatchObject([
    { data: { reason: '都合' }, metadata: { schemaVersion: 1 } },
    { metadata: { schemaVersion: 2 } },
  ]);
  expect(await verify(v3, digest)).toMatchObject({ events: 2, findings: 0 });

  await expect(verify(v1)).rejects.toThrow('ApplicationWithdrawn version 2');
  await store.close();
});

it.each([
  ['that lists its versions', {}],
  ['that must be scanned', { eventVersions: undefined }],
])('refuses a newer event before or after the place that earlier starts checked, in a store %s', async (_, lacks) => {
  const store = { ...(await openStore({ dataDir: join(scratch(), 'data') })), ...lacks };
  const [v1, v2] = [schemasWith(), schemasWith(toV2)];
  const write = (schemas, streamId) =>
    new EventLog(store, schemas).append(streamId, EMPTY_STREAM, withdrawn({}), systemContext(), AT);
  await write(v1, 'a');
  await refuseIfUnfit(store, v1);
  await write(v2, 'b');
  await expect(refuseIfUnfit(store, v1)).rejects.toThrow('ApplicationWithdrawn version 2');
  await refuseIfUnfit(store, v2);
  await write(v1, 'c');
  await refuseIfUnfit(store, v2);
  expect((await store.readSlot<any>('event-versions')).value.position).toBe(3);
  await expect(refuseIfUnfit(store, v1)).rejects.toThrow('ApplicationWithdrawn version 2');
  await store.close();
});
