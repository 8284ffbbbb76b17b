import * as fc from 'fast-check';
import { application } from '../../../test/support/client.js';
import { granted, Story } from '../../../test/support/given.js';
import { CloseStation } from '../../licences/acts/close.js';
import { DecideRenewal } from '../../licences/acts/decide-renewal.js';
import { DecideSuccession } from '../../licences/acts/decide-succession.js';
import { FileSuccession } from '../../licences/acts/file-succession.js';
import { RecordPeriodicInspection } from '../../licences/acts/inspect-periodically.js';
import { RecordInspection } from '../../licences/acts/inspect.js';
import { NotifyCompletion } from '../../licences/acts/notify-completion.js';
import { RequestRenewal } from '../../licences/acts/request-renewal.js';
import { LICENCE, OpenLicence } from '../../licences/index.js';
import { Problem } from '../../platform/problem.js';
import { addDays } from '../../rules/calendar.js';
import { KNOWN_TARIFFS } from '../schedule/known-tariffs.js';
import { Schedule } from '../schedule/schedule.js';
import { liabilitiesOf } from './liabilities.js';

const reason = '試験';
const pass = { passed: true, reason };
const grant = granted(undefined, undefined, { completionDeadline: '2029-01-01' });

/** A licence's story that keeps its history, as the log would. */
class Station extends Story {
  history = [];

  constructor(licensedOn, notice = {}) {
    super(LICENCE);
    this.knowing({ openCases: [] }).when(OpenLicence, grant.state).on(licensedOn);
    this.when(NotifyCompletion, { reason, ...notice }).when(RecordInspection, pass);
  }

  override given(...events) {
    return super.given(...events).keep();
  }

  override when(Command, input?) {
    return super.when(Command, input).keep();
  }

  owed(kind, record = {}) {
    const all = liabilitiesOf({ licence: this.history, charges: [], ...record }, this.world.today);
    return all.filter(({ grounds }) => !kind || grounds.kind === kind);
  }

  years(record?) {
    return this.owed('spectrum_use', record).map(({ grounds }) => grounds.aroseOn);
  }

  private keep() {
    for (const event of this.events)
      this.history.push({ ...event, revision: this.history.length + 1, metadata: { occurredAt: this.world.at } });
    return this;
  }
}

describe('電波利用料', () => {
  it.each([
    ['2027-11-30', 11_800],
    ['2027-12-11', 11_800],
    ['2027-12-12', 13_275],
    ['2027-04-13', 1475],
  ])('from 2027-04-12 to %s is %i yen, due on 2027-05-11', (requestedExpiresOn, amountYen) => {
    const [{ grounds, dueOn }, ...more] = new Station('2027-04-12', { requestedExpiresOn })
      .on('2029-01-01')
      .owed('spectrum_use');
    expect([new Schedule(KNOWN_TARIFFS).priceOf(grounds).amountYen, dueOn, more]).toEqual([
      amountYen,
      '2027-05-11',
      [],
    ]);
  });

  it('has its anniversary on 1 March where there is no 29 February', () => {
    const years = ['2028-02-29', '2029-03-01', '2030-03-01', '2031-03-01', '2032-02-29'];
    expect(new Station('2028-02-29').on('2035-01-01').years()).toEqual(years);
  });

  it('is due on the next working day after the new year', () => {
    expect(new Station('2027-12-01').owed('spectrum_use')[0].dueOn).toBe('2028-01-04');
  });

  it('starts again with a renewal that follows a lapse, and is not owed in between', () => {
    const station = new Station('2027-04-12', { requestedExpiresOn: '2027-11-30' });
    station.on('2027-09-01').when(RequestRenewal).on('2028-05-10').when(DecideRenewal, { granted: true, reason });
    expect(station.on('2029-05-10').years()).toEqual(['2027-04-12', '2028-05-10', '2029-05-10']);
  });

  it('is owed on a licence stored before charges only from its next anniversary', () => {
    const station = new Station('2027-04-12').on('2030-06-01');
    for (const { data } of station.history) [data.isCharged, data.medium] = [];
    expect(station.owed(undefined)).toEqual([]);
    expect(station.years({ chargingBeganAt: '2029-04-13T00:00:00.000Z' })).toEqual(['2030-04-12']);
    expect(station.years({ chargingBeganAt: '2027-04-12T05:00:00.000Z' })[0]).toBe('2028-04-12');
  });
});

describe('over ten years of renewals, successions, closures and downtime', () => {
  const succession = { reason, kind: 'transfer', successor: application().applicant, owner: 'invented-buyer' };
  const MOVES = [
    [RequestRenewal],
    [DecideRenewal, { granted: true, reason }],
    [RecordPeriodicInspection, pass],
    [FileSuccession, succession],
    [DecideSuccession, { granted: true, reason }],
  ];
  const step = fc.record({
    days: fc.oneof({ weight: 15, arbitrary: fc.integer({ min: 20, max: 80 }) }, fc.integer({ min: 300, max: 500 })),
    tries: fc.array(fc.nat(3), { minLength: MOVES.length, maxLength: MOVES.length }),
    isDown: fc.boolean(),
  });

  /** Goes through the calendar by itself. `Date.UTC` turns a missing 29 February into 1 March. */
  function expectedOf(history, today) {
    const lastDay = history.find(({ type }) => type === 'StationClosed')?.data.on ?? today;
    const FEES = {
      CompletionNotified: 'completion_inspection',
      RenewalRequested: 'renewal',
      PeriodicInspectionRecorded: 'periodic_inspection',
    };
    return history.flatMap(({ type, data: { on, term } }) => {
      if (!term) return FEES[type] ? [`${FEES[type]} ${on}`] : [];
      const [year, month, day] = term.startsOn.split('-').map(Number);
      return [0, 1, 2, 3, 4, 5]
        .map((later) => new Date(Date.UTC(year + later, month - 1, day)).toISOString().slice(0, 10))
        .filter((first) => first <= term.expiresOn && first <= lastDay)
        .map((first) => `spectrum_use ${first}`);
    });
  }

  it('each charge arises exactly once', async () => {
    const seen = new Set();
    const steps = fc.array(step, { minLength: 190, maxLength: 190 });
    const lives = fc.asyncProperty(
      fc.nat(400),
      fc.option(fc.nat(90), { freq: 2 }),
      steps,
      async (delay, closesAt, life) => {
        const station = new Station(addDays('2027-04-12', delay));
        const raised = new Map();
        const reconcile = () => {
          for (const { id, grounds } of station.owed(undefined)) raised.set(id, `${grounds.kind} ${grounds.aroseOn}`);
        };
        for (const [at, { days, tries, isDown }] of life.entries()) {
          if (station.world.today > '2038-06-01') break;
          station.on(addDays(station.world.today, days));
          for (const [Act, body] of at === closesAt ? [[CloseStation]] : MOVES.filter((_, index) => tries[index])) {
            try {
              station.when(Act, body);
            } catch (error) {
              if (!(error instanceof Problem && error.status === 409)) throw error;
            }
          }
          if (!isDown && at % 4 === 0) reconcile();
        }
        reconcile();
        expect([...raised.values()].sort()).toEqual(expectedOf(station.history, station.world.today).sort());
        for (const { type } of station.history) seen.add(type);
      },
    );
    await fc.assert(lives, { seed: 16, numRuns: 20 });
    const needed = ['LicenceRenewed', 'TermLapsed', 'StationClosed', 'LicenceExpired', 'PeriodicInspectionRecorded'];
    expect([...seen]).toEqual(expect.arrayContaining([...needed, 'LicenceSucceeded']));
  });
});
