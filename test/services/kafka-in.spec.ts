import { afterAll, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { CompressionTypes } from 'kafkajs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadLocalKey, signLocalToken } from '../../src/platform/auth/local-key.js';
import { Tokens } from '../../src/platform/auth/tokens.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { Problem } from '../../src/platform/problem.js';
import { StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { addDays, dayOf } from '../../src/rules/calendar.js';
import { application, eventually, neighbour, pointersOf } from '../support/client.js';
import { command, topicsOn } from '../support/kafka-topics.js';
import { kcat, startKafka, type TestKafka } from '../support/kafka.js';
import { nearRadar, smallRadar } from '../support/radars.js';
import { openOffice } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(240_000);

let kafka: TestKafka;
const settings = { 'auto.create.topics.enable': false };
beforeAll(async () => void (kafka = await startKafka({ settings })), START_TIMEOUT_MS);
// A closed kafkajs client retries for three more seconds, and loads modules as it does, which jest then forbids.
afterAll(() => Promise.all([kafka?.stop(), sleep(4000)]));

const submission = (body = application(), attributes = {}) => command('submit-application', body, attributes);

/** `commandTopic` is the settings of a command topic that an administrator made beforehand. */
async function listeningOffice(commandTopic?) {
  const topics = topicsOn(kafka);
  if (commandTopic) await topics.create('commands', commandTopic);
  const office = await openOffice(topics.env);
  await topics.ready();
  const tokenLasting = (seconds) =>
    signLocalToken(loadLocalKey(join(office.dataDir, 'local.key')), { subject: 'a', roles: ['applicant'] }, seconds);
  return { topics, office, staff: office.staff, applicant: office.token(['applicant']), tokenLasting };
}

describe('commands', () => {
  it('files, amends, coordinates, withdraws and registers', async () => {
    const { topics, office, staff, applicant } = await listeningOffice();
    const registration = command('register-incumbents', [smallRadar()], { reason: '新設' });
    expect((await topics.ask(office.token(['registrar']), registration)).result).toMatchObject({ added: 1 });

    const { result } = await topics.ask(applicant, submission(application(), { correlationid: 'c-1' }));
    const { id } = result;
    expect(result).toEqual({ id, status: 'submitted', revision: 1 });
    expect((await office.as('applicant').screened(id)).assignment.channel).toBe(17);
    await topics.ask(
      applicant,
      command('file-coordination', { stationId: 'invented-near', reference: '合意' }, { subject: id }),
    );
    expect((await staff.screened(id)).assignment.channel).toBe(19);
    await topics.ask(applicant, command('amend-application', application({ 'site.name': '別名' }), { subject: id }));
    await topics.ask(applicant, command('withdraw-application', { reason: '中止' }, { subject: id }));

    expect(await staff.read(`/v1/applications/${id}`)).toMatchObject({
      status: 'withdrawn',
      particulars: { site: { name: '別名' } },
    });
    expect((await staff.read(`/v1/applications/${id}/events`)).items[0]).toMatchObject({
      actor: 'invented-applicant',
      correlationId: 'c-1',
    });
    expect(await topics.events('dead-letters')).toEqual([]);
  });

  it('takes a licence through its life, with its charge, a case and an incumbent', async () => {
    const { topics, office, staff, applicant } = await listeningOffice();
    const [examiner, registrar] = [office.token(['examiner']), office.token(['registrar'])];
    const { id } = await office.as('applicant').submit();
    const today = dayOf(new Date());
    const tell = async (token, name, data = {}, subject = id) => {
      const { result, problem } = await topics.ask(token, command(name, { reason: '試験', ...data }, { subject }));
      return result ?? problem;
    };

    expect(await tell(applicant, 'reopen-screening')).toMatchObject({ id, status: 'submitted' });
    await staff.grant(await staff.screened(id));
    expect(await tell(office.token(['applicant'], 'invented-b'), 'notify-completion')).toMatchObject({ status: 404 });
    expect(await tell(applicant, 'notify-completion')).toMatchObject({ id });
    expect(await tell(applicant, 'record-inspection', { passed: true })).toMatchObject({ status: 403 });
    const licensed = await tell(examiner, 'record-inspection', { passed: true });
    const { status, revision } = await staff.read(`/v1/licences/${id}`);
    expect([status, licensed]).toEqual(['licensed', { id, status, revision }]);
    expect(await tell(applicant, 'request-renewal')).toMatchObject({ status: 409 });
    expect(await tell(applicant, 'request-change', { site: neighbour(1).site })).toMatchObject({ id });
    await staff.grant(await staff.screened((await staff.read(`/v1/licences/${id}`)).change.applicationId));
    expect(await tell(applicant, 'withdraw-change')).toMatchObject({ id });

    const facts = { act: 'suspension', article: '76条1項', facts: '架空の事実', replyBy: addDays(today, 30) };
    const proposal = await staff.act(`/v1/licences/${id}/proposals`, facts);
    const reply = (attributes) =>
      topics.ask(applicant, command('reply-to-proposal', { statement: '弁明' }, { subject: id, ...attributes }));
    expect((await reply({})).problem).toMatchObject({ status: 422, errors: [{ pointer: '/proposalid' }] });
    expect((await reply({ proposalid: proposal.id })).result).toMatchObject({ id });

    const charge = (await staff.all('/v1/charges')).find(({ status }) => status === 'due');
    const payment = { amountYen: charge.amountYen, paidOn: today, reference: '架空収納-1' };
    const paid = await topics.ask(examiner, command('record-payment', payment, { subject: charge.id }));
    expect(paid.result).toMatchObject({ id: charge.id, status: 'paid' });

    const report = { stationId: id, description: '受信障害', location: '架空町', observedOn: today };
    const { result: opened } = await topics.ask(examiner, command('report-cs-interference', report));
    expect(await staff.all('/v1/cases')).toMatchObject([{ ...opened, note: '注2' }]);
    expect(await tell(applicant, 'close-station')).toMatchObject({ id, status: 'closed' });
    await staff.act('/v1/incumbents', smallRadar());
    expect(await tell(registrar, 'retire-incumbent', {}, 'invented-near')).toMatchObject({ status: 'retired' });
    expect(await staff.all('/v1/stations')).toEqual([]);
  });

  it('refuses what REST refuses, with the same faults', async () => {
    const { topics, office, staff, applicant } = await listeningOffice();
    const impossible = application({ 'site.antennaHeightM': 0, 'antenna.transmitLossDb': -1, colour: 'red' });
    const overRest = pointersOf(await staff.post('/v1/applications', impossible));
    const { id: subject } = await staff.submit();
    const refusals = [
      [applicant, submission(impossible), 422, overRest.map((pointer) => `/data${pointer}`)],
      [
        applicant,
        submission(application(), { specversion: '0.3', source: undefined }),
        422,
        ['/source', '/specversion'],
      ],
      [applicant, command('grant-application', {}), 422, ['/type']],
      [applicant, submission(application(), { data: undefined }), 422, ['/data']],
      [applicant, command('withdraw-application', { reason: 'x' }), 422, ['/subject']],
      [applicant, command('withdraw-application', { reason: 'x' }, { subject }), 404, []],
      [applicant, command('register-incumbents', nearRadar()), 403, []],
      [applicant, submission(application(), { onbehalfof: 'someone' }), 403, []],
      [office.token(['reader', 'registrar']), submission(), 403, []],
      ['not.a.token', submission(), 401, []],
    ];
    expect(overRest).toHaveLength(3);
    for (const [token, event, status, pointers] of refusals) {
      const { problem } = await topics.ask(token, event);
      expect([problem.status, pointersOf({ body: problem })]).toEqual([status, pointers]);
    }
    expect((await topics.events('dead-letters')).map(({ data }) => data.problem.status)).toEqual(
      refusals.map(([, , status]) => status),
    );
    expect(await staff.all('/v1/applications')).toHaveLength(1);

    const { result } = await topics.ask(
      office.token(['examiner']),
      submission(neighbour(1), { onbehalfof: 'someone' }),
    );
    expect(await office.as('applicant', 'someone').all('/v1/applications')).toMatchObject([{ id: result.id }]);
  });

  it("does each sender's id once, across a restart", async () => {
    const { topics, office, staff, applicant } = await listeningOffice();
    const registrar = office.token(['registrar']);
    const [filing, noChange] = [submission(), command('register-incumbents', smallRadar())];
    await staff.act('/v1/incumbents', smallRadar());
    await topics.ask(applicant, filing);
    await topics.ask(registrar, noChange);
    await staff.act('/v1/incumbents', nearRadar());
    await office.restart();

    await topics.send(registrar, noChange);
    const reordered = Object.fromEntries(Object.entries(filing.data).reverse());
    await topics.send(
      applicant,
      { ...filing, data: reordered, time: new Date().toISOString() },
      { ...filing, data: neighbour(1) },
    );
    await topics.send(office.token(['applicant'], 'invented-b'), filing);
    const [first, repeat, reused, another] = await topics.replies(filing, 4);
    expect(repeat.result).toEqual(first.result);
    expect(reused.problem).toMatchObject({ status: 422, errors: [{ pointer: '/id' }] });
    expect((await staff.all('/v1/applications')).map(({ id }) => id)).toEqual([first.result.id, another.result.id]);
    await topics.replies(noChange, 2);
    expect((await staff.read('/v1/stations/invented-near')).antenna.gainDbi).toBe(42);
  });
});

describe('tokens', () => {
  it('are judged as of the append, however long the service was down', async () => {
    const { topics, office, tokenLasting } = await listeningOffice();
    const [inTime, late] = [submission(), submission()];
    await office.restart(async () => {
      const token = await tokenLasting(6);
      await topics.send(token, inTime);
      await sleep(6000);
      await topics.send(token, late);
    });
    expect(await topics.replies(inTime)).toMatchObject([{ result: { status: 'submitted' } }]);
    expect(await topics.replies(late)).toMatchObject([{ problem: { status: 401 } }]);
  });

  it.each(['CreateTime', 'LogAppendTime'])(
    "gain nothing from the sender's timestamp on a topic with %s",
    async (type) => {
      const { topics, tokenLasting } = await listeningOffice({ 'message.timestamp.type': type });
      const event = submission();
      const headers = { authorization: `Bearer ${await tokenLasting(-60)}` };
      await topics.produce([{ headers, value: JSON.stringify(event), timestamp: String(Date.now() - 120_000) }]);
      expect(await topics.replies(event)).toMatchObject([{ problem: { status: 401 } }]);
    },
  );
});

describe('a bad message', () => {
  const sendCompressed = async (topics, token, codec, events) =>
    kcat(
      [...topics.at('commands'), '-P', '-z', codec, '-X', 'linger.ms=200', '-H', `authorization=Bearer ${await token}`],
      events.map((event) => `${JSON.stringify(event)}\n`).join(''),
    );

  it('blocks no other on its partition, and is dead-lettered with its cause and no token', async () => {
    const { topics, office, staff, applicant } = await listeningOffice({ 'max.message.bytes': '5000000' });
    const token = await applicant;
    const headers = { authorization: `Bearer ${token}` };
    const json = (value) => ({ headers, value: JSON.stringify(value) });
    const { store } = office.service.app.get(EventLog);
    jest.spyOn(store, 'append').mockRejectedValueOnce(new TypeError('an invented defect'));

    const bad = [
      [{ headers, key: 'k', value: null }, 400],
      [{ headers, value: '' }, 400],
      [{ headers, value: '{"id": ' }, 400],
      [{ headers, value: Buffer.from([0xc3, 0x28, 0xa0]) }, 400],
      [{ headers, value: '\u0001'.repeat(900_000) }, 400],
      [{ headers, value: '['.repeat(100_000) }, 422],
      [json([submission()]), 400],
      [json(submission(application(), { id: 'x'.repeat(900_000) })), 422],
      [json(submission(application({ ['k'.repeat(900_000)]: 1 }))), 422],
      [json(submission(application({ purpose: 'x'.repeat(3_000_000) }))), 413],
      [{ value: JSON.stringify(submission(application(), { authorization: token })) }, 401],
      [json(submission()), 500],
    ] as const;
    for (const [message] of bad) await topics.produce([message]);
    await topics.produce([{ headers, value: ' '.repeat(40_000_000) }], { compression: CompressionTypes.GZIP });
    for (const codec of ['snappy', 'lz4', 'gzip', 'zstd']) {
      await sendCompressed(topics, token, codec, [submission(), submission()]);
    }
    await topics.ask(token, submission());

    const letters = (await topics.events('dead-letters')).map(({ data }) => data);
    const statuses = [...bad.map(([, status]) => status), 415, 415, 415, 415, 415];
    expect(letters.map(({ offset, problem }) => [Number(offset), problem.status])).toEqual([...statuses.entries()]);
    expect(letters[2]).toMatchObject({
      value: '{"id": ',
      problem: { detail: expect.stringContaining('not valid JSON') },
    });
    const answers = JSON.stringify([await topics.read('dead-letters'), await topics.read('replies')]);
    expect(answers).not.toContain(token.split('.')[2]);
    expect(answers).not.toContain('an invented defect');
    expect(await staff.all('/v1/applications')).toHaveLength(5);
  });

  it('is not what any codec makes on a topic that the service created', async () => {
    const { topics, applicant } = await listeningOffice();
    for (const codec of ['snappy', 'lz4', 'gzip', 'zstd']) {
      const event = submission();
      await sendCompressed(topics, applicant, codec, [event]);
      expect(await topics.replies(event)).toMatchObject([{ result: { status: 'submitted' } }]);
    }
  });
});

it('waits out an outage of the identity provider and of the store, longer than a session', async () => {
  const { topics, office, staff, applicant } = await listeningOffice();
  const { app } = office.service;
  const [noKeys, noStore] = [new Problem(503, 'The keys cannot be fetched.'), new StoreUnavailableError('down')];
  const callerOf = jest.spyOn(app.get(Tokens), 'callerOf').mockRejectedValue(noKeys);
  const append = jest.spyOn(app.get(EventLog).store, 'append').mockRejectedValue(noStore);
  const event = submission();
  await topics.send(applicant, event);
  await eventually(() => expect(callerOf.mock.calls.length).toBeGreaterThan(2));
  callerOf.mockRestore();
  await eventually(() => expect(append.mock.calls.length).toBeGreaterThan(0));
  append.mockRestore();

  expect(await topics.replies(event)).toMatchObject([{ result: { status: 'submitted' } }]);
  expect(await topics.events('dead-letters')).toEqual([]);
  expect(await staff.all('/v1/applications')).toHaveLength(1);
});
