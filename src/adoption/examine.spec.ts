import { expect } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { BOTH_NOTES, neighbour } from '../../test/support/client.js';
import { screened, Story, World } from '../../test/support/given.js';
import { paperLicence, paperStation } from '../../test/support/paper.js';
import { overtakenBy } from '../applications/overtaken.js';
import { LICENCE } from '../licences/index.js';
import { decideAdoption } from './acts/adopt-incumbent.js';
import { OpenAdoptedLicence } from './open-licence.js';

const withStation = (set?) => new World().withIncumbents(paperStation(set));

function decide(world, set = {}) {
  const office = { band: world.band, ruleBook: world.surveyor.ruleBook, today: world.today, stationsCalled: () => [] };
  return decideAdoption({ stationId: 'invented-paper', ...paperLicence(set) } as never, office);
}

function adopted(world = withStation(), set = {}) {
  const adoptions = decide(world, set);
  world.record({ type: 'IncumbentsAdopted', data: { adoptions, by: 'invented-registrar', at: world.at } });
  return new Story(LICENCE, world).when(OpenAdoptedLicence, world.band.adoptions.get(adoptions[0].stationId));
}

function refusal(world, set?) {
  try {
    decide(world, set);
  } catch (problem: any) {
    return [problem.status, ...problem.errors.map(({ pointer }) => pointer)];
  }
}

describe('an adoption, on 2027-04-12', () => {
  it('gives both notes once, before the conditions on the paper', () => {
    adopted(undefined, { conditions: [BOTH_NOTES[1].text, '夜間は減力すること。'] })
      .yields('LicenceAdopted')
      .leaves({ conditions: [...BOTH_NOTES, { code: '附款1', text: '夜間は減力すること。' }] })
      .owes();
  });

  it('finds a swapped channel from the carriers', () => {
    // CH3 is 9700 + 5 × 3 MHz.
    const set = { centreFrequencyMhz: 9715, 'emissions.0.frequencyMhz': 9716.25, 'emissions.1.frequencyMhz': 9713.75 };
    adopted(withStation(set)).leaves({ assignment: { channel: 3, swapped: true } });
  });

  it('runs out with the term on the paper', () => {
    adopted().on('2030-03-31').leaves({ ending: null }).on('2030-04-01').yields('LicenceExpired');
  });

  it('queues a renewal that was filed on paper, and keeps the channel past the term', () => {
    adopted(undefined, { licensedOn: '2022-04-01', expiresOn: '2027-03-31', renewalRequestedOn: '2026-11-02' })
      .on('2027-04-12')
      .leaves({ ending: null, hasLapsed: true })
      .owes('periodic_inspection', 'renewal', 'renewal_pending');
  });

  it.each([
    [{ licensedOn: '2027-04-13' }, '/licensedOn'],
    [{ startsOn: '2025-03-31' }, '/startsOn'],
    [{ startsOn: '2026-04-01' }, '/startsOn'],
    [{ expiresOn: '2030-04-01' }, '/expiresOn'],
    [{ expiresOn: '9999-12-31' }, '/expiresOn'],
    [{ expiresOn: '2027-04-11' }, '/expiresOn'],
    [{ renewalRequestedOn: '2027-04-01' }, '/renewalRequestedOn'],
    [{ licenceNumber: 'Ａ-LR-000123' }, '/licenceNumber'],
    [{ licenseeKind: 'individual', corporateNumber: '8000000000001' }, '/corporateNumber'],
  ])('refuses %j', (set, pointer) => {
    expect(refusal(withStation(), set)).toEqual([422, pointer]);
  });

  it('asks for the prefecture only if the row has none', () => {
    const world = withStation({ 'site.prefecture': undefined });
    expect(refusal(world)).toEqual([422, '/prefecture']);
    adopted(world, { prefecture: '沖縄県' }).leaves({ particulars: { site: { prefecture: '沖縄県' } } });
  });

  it.each([{ centreFrequencyMhz: 9797 }, { 'emissions.0.frequencyMhz': 9795 }, { class: 'high_performance' }])(
    'leaves an incumbent with %j as it is',
    (set) => expect(refusal(withStation(set))).toEqual([409]),
  );

  it('happens once, and keeps the number and the call name for that station', () => {
    const { world } = adopted();
    expect(decide(world)).toEqual([]);
    expect(refusal(world, { address: '別の住所' })).toEqual([409]);
    world.withIncumbents(paperStation({ id: 'other' }));
    const twin = { stationId: 'other', licenceNumber: '沖架第１０１号' };
    expect(refusal(world, twin)).toEqual([409, '/callName', '/licenceNumber']);
    expect(refusal(world, { stationId: randomUUID() })).toEqual([404]);
  });

  it('still stops the grant of a channel that was held before the station was registered', () => {
    const { state, world } = screened(neighbour(1));
    adopted(world.withIncumbents(paperStation()));
    expect(overtakenBy(state, world)).toEqual(['invented-paper']);
  });

  it("keeps a neighbour's consent, which names only the neighbour's own channel", () => {
    // 110 m apart, CH18 is over the limit too.
    const coordinations = [{ stationId: 'invented-paper', channels: [18], reference: '架空の同意書' }];
    const { state, world } = screened(neighbour(0.1, { coordinations }), withStation());
    expect(state.assignment.channel).toBe(18);
    adopted(world);
    const [own] = world.band.stationsWithId('invented-paper');
    expect(world.surveyor.conflictsOf(own, world.band.stationsWithId(state.id))).toEqual([]);
  });
});
