import { describe, expect, it } from '@jest/globals';
import { once } from 'node:events';
import { connect } from 'node:net';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { application, grantOf, neighbour, pointersOf } from './support/client.js';
import { nearRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

const KEY = { 'idempotency-key': 'invented-key' };

describe('Idempotency-Key', () => {
  it('runs a command once, however the retries come, and gives the first answer again', async () => {
    const office = await openOffice();
    const submit = (client = office.staff) => client.post('/v1/applications', application(), KEY);
    const answers = await Promise.all([submit(), submit(), submit()]);
    await office.restart();
    const late = await submit();
    expect(
      new Set([...answers, late].map(({ status, body, headers }) => `${status} ${body.id} ${headers.get('location')}`))
        .size,
    ).toBe(1);
    expect(await office.staff.all('/v1/applications')).toHaveLength(1);
    expect((await submit(office.as('applicant'))).body.id).not.toBe(late.body.id);
  });

  it('holds even when the first answer was never kept', async () => {
    const wrapStore = (store) => ({
      ...store,
      writeSlot: (name, ...rest) =>
        name.startsWith('answer-') ? Promise.reject(new Error('invented')) : store.writeSlot(name, ...rest),
    });
    const { staff } = await openOffice({}, { wrapStore });
    const screened = await staff.submit();
    const grant = () => staff.post(`/v1/applications/${screened.id}/grant`, grantOf(screened), KEY);
    expect([(await grant()).status, (await grant()).status]).toEqual([200, 200]);

    const register = () => staff.post('/v1/incumbents', nearRadar(), { 'idempotency-key': 'second' });
    await register();
    await staff.act('/v1/incumbents', nearRadar({ licensee: '架空の後継' }));
    await register();
    expect((await staff.read('/v1/stations/invented-near')).licensee).toBe('架空の後継');
  });

  it('refuses a used key for another request, and does not spend one on a refusal', async () => {
    const { staff } = await openOffice();
    expect((await staff.post('/v1/applications', {}, KEY)).status).toBe(422);
    expect((await staff.post('/v1/applications', application(), KEY)).status).toBe(202);
    expect(pointersOf(await staff.post('/v1/applications', neighbour(1), KEY))).toEqual(['/Idempotency-Key']);
    expect(pointersOf(await staff.post('/v1/incumbents', nearRadar(), KEY))).toEqual(['/Idempotency-Key']);
  });
});

describe('ETags', () => {
  it('change when the day alone changes an answer, and still allow a command', async () => {
    const clock = new TestClock('2027-06-01T01:00:00Z');
    const { staff } = await openOffice({}, { clock });
    const path = `/v1/licences/${(await staff.license(application(), { requestedExpiresOn: '2027-09-30' })).id}`;
    const etag = (await staff.get(path)).headers.get('etag');
    clock.set('2027-09-01T01:00:00Z');
    expect(await staff.get(path, { 'if-none-match': etag })).toMatchObject({
      status: 200,
      body: { renewalWindow: { open: false } },
    });
    expect((await staff.post(`${path}/closure`, { reason: 'x' }, { 'if-match': etag })).status).toBe(200);
  });

  it('let a command insist on what its sender read, and a reader skip what it has', async () => {
    const { staff } = await openOffice();
    const path = `/v1/applications/${(await staff.submit()).id}`;
    const etag = (await staff.get(path)).headers.get('etag');
    expect((await staff.get(path, { 'if-none-match': etag })).status).toBe(304);
    const attach = () => staff.post(`${path}/conditions`, { text: 'x', reason: 'x' }, { 'if-match': etag });
    expect([(await attach()).status, (await attach()).status]).toEqual([200, 412]);

    await staff.act('/v1/incumbents', nearRadar());
    const tag = (await staff.get('/v1/stations/invented-near')).headers.get('etag');
    await staff.act('/v1/incumbents', nearRadar({ id: 'invented-other' }));
    const change = (licensee) =>
      staff.send('PUT', '/v1/incumbents/invented-near', nearRadar({ licensee }), { 'if-match': tag });
    expect([(await change('甲')).status, (await change('乙')).status]).toEqual([200, 412]);
  });
});

describe('stopping', () => {
  it('answers the request in hand, and then waits neither for its connection nor for an unused one', async () => {
    const [reached, released] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const wrapStore = (store) => ({
      ...store,
      async append(...append) {
        reached.resolve();
        await released.promise;
        return store.append(...append);
      },
    });
    const { staff, service } = await openOffice({}, { wrapStore });
    const unused = connect(Number(new URL(service.url).port), '127.0.0.1');
    await once(unused, 'connect');
    const answer = staff.post('/v1/applications', application());
    await reached.promise;
    const stopped = service.stop();
    await once(unused, 'close');
    released.resolve();
    expect((await answer).status).toBe(202);
    await stopped;
  }, 12_000);
});

describe('problems', () => {
  it.each<any>(
    [
      [400, '/v1/applications', '{"site":', {}],
      [400, '/v1/applications', Buffer.from([0x7b, 0x22, 0x8b, 0x43, 0x22, 0x3a, 0x31, 0x7d]), {}],
      [400, '/v1/applications/%E0%A4/grant', {}, {}],
      [401, '/v1/applications', {}, { authorization: 'Bearer nonsense' }],
      [404, '/v1/nothing', {}, {}],
      [404, '/v1/applications/%00/withdrawal', { reason: 'x' }, {}],
      [413, '/v1/applications', `"${'x'.repeat(1_100_000)}"`, {}],
      [415, '/v1/applications', 'a,b', { 'content-type': 'text/csv' }],
      [422, '/v1/applications', [], {}],
      [422, '/v1/applications', 'null', {}],
      [422, '/v1/applications', undefined, {}],
      [422, '/v1/applications', '['.repeat(100_000) + ']'.repeat(100_000), KEY],
    ].map(([status, ...request]) => ({ status, request })),
  )('answers $status as RFC 9457 and stores nothing (%#)', async ({ status, request }) => {
    const { staff } = await openOffice();
    const answer = await staff.post(request[0], request[1], request[2]);
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(answer).toMatchObject({
      status,
      body: { status, title: expect.any(String), detail: expect.any(String), errors: expect.any(Array) },
    });
    expect(await staff.all('/v1/events')).toEqual([]);
  });

  it('answers 503 while the store is down, and stays alive', async () => {
    let isDown = false;
    const failing =
      (call) =>
      (...args) =>
        isDown ? Promise.reject(new StoreUnavailableError('invented')) : call(...args);
    const wrapStore = (store) => ({
      ...store,
      append: failing(store.append),
      headPosition: failing(store.headPosition),
    });
    const { staff, anyone } = await openOffice({}, { wrapStore });
    const statuses = async () =>
      [
        await staff.post('/v1/applications', application()),
        await anyone.get('/health/ready'),
        await anyone.get('/health/live'),
      ].map(({ status }) => status);
    isDown = true;
    expect(await statuses()).toEqual([503, 503, 200]);
    isDown = false;
    expect(await statuses()).toEqual([202, 200, 200]);
  });

  it('takes JSON as Windows editors save it', async () => {
    const { staff } = await openOffice();
    for (const encoding of ['utf8', 'utf16le'] as const) {
      expect(
        (await staff.post('/v1/screenings', Buffer.from(`\uFEFF${JSON.stringify(application())}`, encoding))).status,
      ).toBe(200);
    }
  });
});
