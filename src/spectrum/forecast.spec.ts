import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { neighbour } from '../../test/support/client.js';
import { NO_TERRAIN } from '../radio/terrain.js';
import { asStation } from '../rules/as-station.js';
import { ruleBookOn } from '../rules/rule-book.js';
import { Forecast, screenInTurn } from './forecast.js';
import { screenProposal, stationToHold } from './proposal.js';

const BOOK = ruleBookOn('2027-01-01');
const asStored = (value) => JSON.parse(JSON.stringify(value));
const proposalAt = (step, set = {}) => ({
  stationId: `invented-${step}`,
  particulars: asStored(neighbour(step, set)),
  coordinations: [],
  preference: null,
});
// The third is unlawful, and holds no channel.
const PROPOSALS = [0, 1, 2, 3, 4].map((step) => proposalAt(step, step === 2 ? { 'applicant.disqualified': true } : {}));
const BACKLOG = { proposals: PROPOSALS, stations: [], ruleBook: BOOK };
const RESULTS = [...screenInTurn(BACKLOG, NO_TERRAIN)];

/** Screens the backlog as the service does, with something happening before each, and lists what the forecast gave. */
function play(happenings: string[]) {
  const pending = [...RESULTS];
  let isLate = false;
  const forecast = new Forecast(BACKLOG, () => (isLate ? undefined : pending.shift()));
  let stations = [];
  return happenings.map((happening, step) => {
    isLate = happening === 'late';
    if (happening === 'withdrawn') return undefined;
    if (happening === 'a release') stations = stations.slice(1);
    if (happening === 'the ledger is read anew') stations = asStored(stations);
    if (happening === 'a neighbour moves')
      stations = stations.map((each) => ({ ...each, site: neighbour(step + 7).site }));
    if (happening === 'a newcomer')
      stations = [...stations, asStation('new', neighbour(9), { channel: 19 - step, swapped: false }, [], BOOK)];
    const proposal = happening === 'amended' ? proposalAt(step, { 'site.antennaHeightM': 90 }) : PROPOSALS[step];
    const book = happening === 'another rule book' ? ruleBookOn('2027-01-01', { maskOrigin: 'carrier' }) : BOOK;

    const truth = screenProposal(proposal, stations, NO_TERRAIN, book);
    const foreseen = forecast.resultFor(proposal, stations, book);
    if (foreseen) expect(foreseen).toEqual(truth);
    stations = stations.concat(stationToHold(proposal, truth, book) ?? []);
    return foreseen?.assignment.channel;
  });
}

it('foresees the channels that earlier applications will take', () => {
  expect(play(Array(5).fill('nothing'))).toEqual([19, 18, 17, 17, 16]);
});

it('serves again once it has caught up, and whatever objects the band is made of', () => {
  expect(play(['late', 'late', 'nothing', 'the ledger is read anew', 'nothing'])).toEqual([
    undefined,
    undefined,
    17,
    17,
    16,
  ]);
});

it('never gives a result that a screening would not, whatever happens meanwhile', async () => {
  const disturbance = fc.constantFrom(
    'late',
    'withdrawn',
    'amended',
    'a release',
    'a newcomer',
    'a neighbour moves',
    'another rule book',
  );
  const happenings = fc.array(fc.oneof(fc.constant('nothing'), disturbance), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.property(happenings, (each) => void play(each)),
    { seed: 7, numRuns: 150 },
  );
});
