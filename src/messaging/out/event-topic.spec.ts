import { expect, it } from '@jest/globals';
import { checkRecord, typesOn } from '../../../test/support/asyncapi.js';
import { everyAct, PRIVATE } from '../../../test/support/every-act.js';
import { openOffice, TestClock } from '../../../test/support/service.js';
import { EventLog } from '../../platform/log/event-log.js';
import { scan } from '../../platform/store/subscription.js';
import { Register } from '../../register/index.js';
import { EventTopic } from './event-topic.js';

it('makes every type in asyncapi.yaml as it is described there, under its station, with nothing private', async () => {
  const clock = new TestClock('2027-06-01T01:00:00Z');
  const office = await openOffice({}, { clock });
  await everyAct(office, clock);

  const [log, register] = [EventLog, Register].map((part) => office.service.app.get<any>(part));
  const topic = new EventTopic(log);
  const records = [];
  for await (const page of scan(log.store)) {
    for (const event of log.upcastAll(page)) {
      records.push(...(await Array.fromAsync(topic.recordsOf(event, await register.changedAt(event.position)))));
    }
  }

  const events = records.map(({ headers, value }) => ({ headers, event: JSON.parse(value) }));
  for (const record of events) checkRecord('events', record);
  expect(new Set(events.map(({ event }) => event.type))).toEqual(new Set(typesOn('events')));
  expect(JSON.stringify(records)).not.toMatch(new RegExp(`${PRIVATE}|invented-examiner`));
  const stationIds = events.flatMap(({ event: { type, data } }) =>
    data.kind === 'new_station' ? data.applicationId : type.includes('incumbent.registered') ? data.stationId : [],
  );
  expect(new Set(records.map(({ key }) => key))).toEqual(new Set(stationIds));
}, 120_000);
