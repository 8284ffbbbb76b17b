import { afterAll, beforeAll, expect, it, jest } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/client.js';
import { command, topicsOn } from '../support/kafka-topics.js';
import { startKafka, type TestKafka } from '../support/kafka.js';
import { openOffice, TestClock } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(120_000);

let kafka: TestKafka;
beforeAll(async () => void (kafka = await startKafka()), START_TIMEOUT_MS);
// A closed kafkajs client retries for three more seconds, and loads modules as it does, which jest then forbids.
afterAll(() => Promise.all([kafka?.stop(), sleep(4000)]));

it('tells the finance system of a charge, and takes its report of the payment once', async () => {
  const topics = topicsOn(kafka);
  const office = await openOffice(topics.env, { clock: new TestClock('2027-04-12T03:00:00Z') });
  await topics.ready();
  const { id: stationId } = await office.staff.license();
  const published = async (name) =>
    (await topics.events('events')).filter(({ type }) => type === `xband-licensing.charge.${name}.v1`);
  const { data } = await eventually(async () => {
    const year = (await published('arose')).find((event) => event.data.kind === 'spectrum_use');
    expect(year?.data).toMatchObject({ stationId, amountYen: 17_700, dueOn: '2027-05-11' });
    return year;
  });

  const payment = { amountYen: 17_700, paidOn: '2027-04-12', reference: '架空-1' };
  const report = () =>
    topics.ask(office.token(['examiner']), command('record-payment', payment, { subject: data.chargeId }));
  const receipt = { id: data.chargeId, status: 'paid', revision: 2 };
  expect([(await report()).result, (await report()).result]).toEqual([receipt, receipt]);
  await eventually(async () =>
    expect(await published('payment-recorded')).toMatchObject([{ data: { outstandingYen: 0 } }]),
  );
});
