import { expect, it } from '@jest/globals';
import { openStore } from '../../src/platform/store/open-store.js';
import { checkpointOf } from '../../src/platform/work/lease.js';
import { eventually, neighbour } from './client.js';
import { expectSoundRecord } from './invariants.js';
import { runCli } from './process.js';
import { actsOf, listsOf } from './record.js';
import { openOffice } from './service.js';

/** Gives the position of the log's end, once the sagas have got there. */
export async function atRest(url) {
  const store = await openStore({ url, dataDir: '' });
  return eventually(async () => {
    const head = await store.headPosition();
    expect(await checkpointOf(store, 'saga')).toBe(head);
    return head;
  }).finally(() => store.close());
}

/** `snapshot` notes the state of the store at a URL, and gives the way to put it back. */
export function rewindStory(title, create, snapshot) {
  it(`starts afresh on the same port when ${title}`, async () => {
    const env = { EVENT_STORE_URL: await create(), LEASE_SECONDS: '1', SEAL_SECONDS: '3600' };
    const office = await openOffice(env);
    const { staff, service } = office;
    const { url, app } = service;
    const kept = await staff.grant(await staff.submit());
    const restore = await snapshot(env.EVENT_STORE_URL, await atRest(env.EVENT_STORE_URL));
    const [lists, acts, early] = [await listsOf(staff), await actsOf(staff), await staff.read('/v1/events')];

    const submit = () => staff.post('/v1/applications', neighbour(1), { 'idempotency-key': 'invented' });
    const lost = await staff.screened((await submit()).body.id);
    await staff.grant(lost);
    await atRest(env.EVENT_STORE_URL);
    const late = await staff.read('/v1/events');
    await restore();

    const lostCount = late.items.length - acts.length;
    await eventually(async () =>
      expect(await staff.read('/metrics')).toContain(`xband_lost_events_total ${lostCount}\n`),
    );
    await eventually(() => staff.read('/health/ready'));
    expect([service.url, service.app === app]).toEqual([url, false]);
    expect([await listsOf(staff), await actsOf(staff)]).toEqual([lists, acts]);
    for (const kind of ['applications', 'licences', 'stations']) {
      const statusOf = async ({ id }) => (await staff.get(`/v1/${kind}/${id}`)).status;
      expect([kind, await statusOf(kept), await statusOf(lost)]).toEqual([kind, 200, 404]);
    }

    // Its channel is free again, and a retry of the lost submission is carried out rather than answered from memory.
    expect((await staff.submit(neighbour(2))).assignment.channel).toBe(lost.assignment.channel);
    expect((await submit()).headers.get('idempotent-replayed')).toBeNull();
    expect((await submit()).headers.get('idempotent-replayed')).toBe('true');
    await staff.grant(await staff.screened(lost.id));
    expect((await eventually(() => expectSoundRecord(staff))).holders).toHaveLength(3);

    const resume = ({ resumeCursor }) => staff.get(`/v1/events?cursor=${resumeCursor}`);
    expect((await resume(early)).body.items[0].type).toBe('ApplicationSubmitted');
    expect(await resume(late)).toMatchObject({ status: 422, body: { errors: [{ pointer: '/cursor' }] } });
    await service.stop();
    await expect(fetch(`${url}/health/live`)).rejects.toThrow();
    expect(await runCli(['verify', '--rescreen'], env)).toMatchObject({ code: 0 });
  }, 120_000);
}
