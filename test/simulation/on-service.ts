import { expect } from '@jest/globals';
import { Files } from '../../src/acts/index.js';
import { APPLICATION } from '../../src/applications/index.js';
import { CASE } from '../../src/cases/index.js';
import { ChargesSaga } from '../../src/charges/charges.saga.js';
import { CHARGE } from '../../src/charges/index.js';
import { LICENCE } from '../../src/licences/index.js';
import { systemContext } from '../../src/platform/log/command-context.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { Sagas } from '../../src/platform/work/sagas.js';
import { Surveyor } from '../../src/spectrum/index.js';
import { eventually } from '../support/client.js';
import { openOffice, TestClock } from '../support/service.js';
import { wholeLog } from '../support/whole-log.js';
import { PARTIES } from './cast.js';
import { ownerOf } from './draw.js';
import { sendStep } from './over-http.js';
import { FIRST_DAY } from './simulate.js';

const noonOf = (day) => `${day}T03:00:00.000Z`;
const idsOf = (items) => items.map(({ id }) => id).sort();

/** The whole service over HTTP, on SQLite and a test clock. */
export async function onService(env = {}) {
  const clock = new TestClock(noonOf(FIRST_DAY));
  const service = await openOffice({ RATE_LIMIT_PER_MINUTE: '0', ...env }, { clock });
  const part = (Class) => service.service.app.get(Class);
  const clients = new Map();
  const clientOf = ({ subject, roles }) =>
    clients.get(subject) ?? clients.set(subject, service.as(roles, subject)).get(subject);

  return {
    service,
    terrain: part(Surveyor).terrain,
    ruleBook: part(Surveyor).ruleBook,
    mishaps: ['no pause', 'no pause', 'no pause', 'no pause', 'no pause', 'restart'],
    patience: 1000,
    eventsAfter: (position) => wholeLog(part(EventLog), position),

    async setDay(day, mishap?) {
      if (mishap) return clock.set(noonOf(day));
      clock.set(noonOf(day));
      // The service would find these at its next tick, a second away.
      for (const { kind, id } of await part(Files).due())
        await part(Sagas).advance('timers', `${kind}/${id}`, systemContext());
      for (const id of await part(ChargesSaga).due()) await part(Sagas).advance('charges', id, systemContext());
    },

    perform: (step) => sendStep(clientOf(step.caller), step),

    async rest(mishap?) {
      if (mishap === 'restart') await service.restart();
      return mishap !== 'no pause';
    },

    look: (office, catchUp) =>
      eventually(async () => {
        await catchUp();
        await expectShown(office, service.staff, clientOf, part(Files).today);
        expect(await service.as('admin').read('/v1/admin/parked')).toEqual({ items: [] });
      }),
  };
}

/** What the read models must show of invariants 1, 2, 6 and 7. */
async function expectShown(office, staff, clientOf, today) {
  const filesOf = (kind) => [...office.files(kind).values()];
  const queued = office.kinds.flatMap((kind) =>
    filesOf(kind).flatMap((file) =>
      kind.duties(file, today).flatMap((duty) => (duty.group ? file.id + duty.kind : [])),
    ),
  );
  expect((await staff.all('/v1/queue')).map(({ id, kind }) => id + kind).sort()).toEqual(queued.sort());

  const openAgainst = (id) => idsOf(filesOf(CASE).filter((file) => file.stationId === id && !file.closure));
  const register = await staff.all('/v1/stations');
  const inForce = filesOf(LICENCE).filter(({ ending }) => !ending);
  expect(idsOf(register)).toEqual([...office.ledger.incumbents.keys(), ...idsOf(inForce)].sort());
  for (const { id, openCases = [] } of register) expect([id, idsOf(openCases)]).toEqual([id, openAgainst(id)]);

  for (const party of Object.keys(PARTIES)) {
    const client = clientOf({ subject: party, roles: ['applicant'] });
    for (const kind of [APPLICATION, LICENCE, CASE, CHARGE]) {
      const own = filesOf(kind).filter((file) => ownerOf(file, office) === party);
      expect([party, kind.name, idsOf(await client.all(`/v1/${kind.name}s`))]).toEqual([party, kind.name, idsOf(own)]);
    }
  }
}
