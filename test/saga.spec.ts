import { describe, expect, it } from '@jest/globals';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { application, BOTH_NOTES, eventually, grantOf, neighbour } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { smallRadar } from './support/radars.js';
import { openOffice } from './support/service.js';

/** Runs `before` ahead of each append, which it may delay or fail. */
const beforeAppend = (before) => ({
  wrapStore: (store) => ({
    ...store,
    append: async (streamId, revision, events) => {
      for (const event of events) await before(event, streamId);
      return store.append(streamId, revision, events);
    },
  }),
});

describe('the screening saga', () => {
  it('gives sixteen neighbours submitted at once a channel each, in the order of submission', async () => {
    const { staff } = await openOffice();
    const receipts = await Promise.all(
      Array.from({ length: 16 }, (_, step) => staff.act('/v1/applications', neighbour(step))),
    );
    await Promise.all(receipts.map(({ id }) => staff.screened(id)));
    const channels = [];
    for (const { id } of await staff.all('/v1/applications'))
      channels.push((await staff.screened(id)).assignment.channel);
    expect(channels).toEqual([19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4]);
  });

  const STEPS = ['ChannelHeld', 'ApplicationScreened', 'ChannelAssigned', 'ConditionAttached'];

  it.each(STEPS)('retries when storing %s throws once', async (step) => {
    let thrown = 0;
    const { staff } = await openOffice(
      {},
      beforeAppend(({ type }) => {
        if (type === step && thrown++ === 0) throw new Error('invented');
      }),
    );
    expect(await staff.submit()).toMatchObject({ assignment: { channel: 19 }, conditions: BOTH_NOTES });
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
    await eventually(() => expectSoundRecord(staff));
  });

  it.each([...STEPS, 'ProvisionalLicenceGranted'])('resumes after a restart that came just before %s', async (step) => {
    let reached = false;
    const office = await openOffice(
      {},
      beforeAppend(({ type }) => {
        if (type !== step) return;
        reached = true;
        throw new StoreUnavailableError('invented');
      }),
    );
    const { staff } = office;
    const { id } = await staff.act('/v1/applications', application());
    if (!STEPS.includes(step)) await staff.grant(await staff.screened(id));
    await eventually(() => expect(reached).toBe(true));
    await office.restart(undefined, {});
    const { holders } = await eventually(() => expectSoundRecord(staff));
    expect(holders).toMatchObject([{ id, channel: 19 }]);
  });

  it('parks an application that keeps failing, screens the others, and takes it up again on request', async () => {
    let poisoned;
    let isHealed = false;
    const office = await openOffice(
      {},
      beforeAppend(({ type }, streamId) => {
        if (type === 'ApplicationSubmitted') poisoned ??= streamId;
        else if (streamId === poisoned && !isHealed) throw new Error('invented fault');
      }),
    );
    const admin = office.as('admin');
    const { id } = await admin.act('/v1/applications', application());
    expect((await admin.submit(neighbour(500))).status).toBe('awaiting_decision');
    expect((await admin.read('/v1/admin/parked')).items).toMatchObject([
      { saga: 'application', id, cause: 'invented fault' },
    ]);
    expect(await admin.read('/metrics')).toContain('xband_parked_jobs 1');
    // Its failed attempts must not pile up reservations.
    expect(
      (await admin.all('/v1/events')).filter(({ type, data }) => type === 'ChannelHeld' && data.applicationId === id),
    ).toHaveLength(1);

    isHealed = true;
    expect((await admin.send('POST', '/v1/admin/parked/retry')).body).toEqual({ items: [] });
    expect((await admin.screened(id)).assignment.channel).toBe(19);
    await eventually(() => expectSoundRecord(admin));
  });

  it('screens again when a radar comes between the confirmation of the hold and the grant', async () => {
    const office = await openOffice(
      {},
      beforeAppend(async ({ type }) => {
        if (type === 'ApplicationGranted') await office.staff.act('/v1/incumbents', smallRadar());
      }),
    );
    const screened = await office.staff.submit();
    expect((await office.staff.post(`/v1/applications/${screened.id}/grant`, grantOf(screened))).status).toBe(409);
    expect((await office.staff.screened(screened.id)).assignment.channel).toBe(17);
    expect(await office.staff.all('/v1/cases')).toEqual([]);
  });

  it('screens again when a radar comes between the reservation and its record', async () => {
    const office = await openOffice(
      {},
      beforeAppend(async ({ type }) => {
        if (type === 'ApplicationScreened') await office.staff.act('/v1/incumbents', smallRadar());
      }),
    );
    const { id } = await office.staff.submit();
    await eventually(async () => expect((await office.staff.screened(id)).assignment.channel).toBe(17));
  });

  it('goes on screening while the cases of a new radar are still being opened', async () => {
    const { promise: isReleased, resolve: release } = Promise.withResolvers<void>();
    const office = await openOffice(
      {},
      beforeAppend(({ type }) => type === 'CaseOpened' && isReleased),
    );
    const { staff } = office;
    await staff.license();
    const registering = staff.act('/v1/incumbents', smallRadar());
    await eventually(() => staff.read('/v1/stations/invented-near'));
    expect((await staff.submit(neighbour(900))).status).toBe('awaiting_decision');
    expect(await staff.all('/v1/cases')).toEqual([]);
    release();
    await registering;
    await eventually(async () => expect(await staff.all('/v1/cases')).toHaveLength(1));
  });

  it('lets exactly one of a grant and a withdrawal sent together succeed', async () => {
    const { staff } = await openOffice(
      {},
      beforeAppend(() => new Promise((resolve) => setTimeout(resolve, 5))),
    );
    const screened = await staff.submit();
    const path = `/v1/applications/${screened.id}`;
    const answers = await Promise.all([
      staff.post(`${path}/grant`, grantOf(screened)),
      staff.post(`${path}/withdrawal`, { reason: 'x' }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    await eventually(() => expectSoundRecord(staff));
  });
});
