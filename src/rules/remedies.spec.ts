import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { anyScreening } from '../../test/support/radio-arbitraries.js';
import {
  BOOK,
  changed,
  criterionOf,
  holderNorth,
  particularsWith,
  radarNorth,
  screened,
} from '../../test/support/radio.js';
import { NO_TERRAIN } from '../radio/terrain.js';
import { retuned } from './as-station.js';
import { clearanceFor } from './clearance.js';
import { bindCoordination } from './coordination.js';
import { conflictsOf } from './protection.js';
import { withPowerCap } from './remedies.js';
import { screen } from './screen.js';

const CH19 = { channel: 19, swapped: false };
/** The example exceeds its limit by 19.743 dB on CH19, and by more on every other channel. */
const radar = radarNorth(10, 9750, { 'site.antennaHeightM': 20 });

describe('remedies', () => {
  it('are null when there is a channel', () => {
    expect(screened().remedies).toBeNull();
  });

  it('make up the missing decibels, rounded to the safe side', () => {
    expect(screened({ stations: [radar] }).remedies).toMatchObject({
      coordination: [
        { candidate: CH19, channels: { length: 19 }, stations: [{ stationId: radar.id, licensee: '架空の機関' }] },
      ],
      // 200 W less 19.743 dB is 2.122 W, and 8.61 dB over the noise falls as far.
      power: {
        candidate: CH19,
        maxPowerW: 2.12,
        sensitivity: { outcome: 'needs_review', snrDb: expect.closeTo(-11.14, 1) },
      },
      mask: { candidate: CH19, mask: { adjacentDb: 50, alternateDb: 79.8 }, sensitivity: { outcome: 'met' } },
      sideLobe: { candidate: CH19, gainBeyond15DegDbi: -19.8 },
    });
  });

  it('leave an emission alone that is already weak enough', () => {
    const particulars = particularsWith({ 'transmitter.emissions.1.peakPowerW': 1 });
    const { maxPowerW } = screened({ particulars, stations: [radar] }).remedies.power;
    expect(withPowerCap(particulars, maxPowerW).transmitter.emissions).toMatchObject([
      { peakPowerW: 2.12 },
      { peakPowerW: 1 },
    ]);
  });

  it('offer neither power nor mask against an incoming link', () => {
    const { remedies } = screened({ stations: [radarNorth(3, 9750, { 'emissions.0.peakPowerW': 100_000 })] });
    expect(remedies).toMatchObject({ power: null, mask: null, sideLobe: { candidate: CH19 } });
  });

  it('prefer the channels with the fewest licensees to approach', () => {
    const { remedies } = screened({ stations: [radar, holderNorth(2, 19)] });
    expect(remedies.coordination).toMatchObject([{ candidate: { channel: 18 }, stations: [{ stationId: radar.id }] }]);
  });

  it('each give their candidate when applied, and a step less gives none', async () => {
    const seen = { coordination: 0, power: 0, mask: 0, sideLobe: 0 };
    const property = fc.property(anyScreening, (input) => {
      const { remedies } = screen(input);
      if (!remedies) return;
      const { particulars, stations } = input;
      const check = (kind, remedy, applied, almost = undefined) => {
        const result = screen({ ...input, ...applied });
        expect(result.assignment).toMatchObject(remedy.candidate);
        expect(criterionOf(result, 'sensitivity').outcome).toBe(remedy.sensitivity.outcome);
        if (almost) expect(screen({ ...input, particulars: almost }).assignment).toBeNull();
        seen[kind]++;
      };
      const { coordination, power, mask, sideLobe } = remedies;
      for (const remedy of coordination) {
        const filed = remedy.stations.map(({ stationId }) =>
          bindCoordination({ stationId, channels: remedy.channels, reference: '架空' }, particulars, stations),
        );
        check('coordination', remedy, { coordinations: [...input.coordinations, ...filed] });
      }
      if (power) {
        const capped = (factor) => withPowerCap(particulars, factor * power.maxPowerW);
        check('power', power, { particulars: capped(1) }, capped(1.0101));
      }
      if (mask) {
        const masked = (db) =>
          changed(particulars, {
            'transmitter.mask': { adjacentDb: mask.mask.adjacentDb - db, alternateDb: mask.mask.alternateDb - db },
          });
        // A remedy never has its outer figure under the inner, so it may go further than such a declared mask needs.
        const { adjacentDb, alternateDb } = particulars.transmitter.mask;
        check('mask', mask, { particulars: masked(0) }, alternateDb >= adjacentDb && masked(0.1));
      }
      if (sideLobe) {
        const lobed = (db) => changed(particulars, { 'antenna.gainBeyond15DegDbi': sideLobe.gainBeyond15DegDbi + db });
        check('sideLobe', sideLobe, { particulars: lobed(0) }, lobed(0.1));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
  });
});

describe('the clearance of a 注1 case', () => {
  const holder = holderNorth(0, 19);
  const capped = (peakPowerW) => ({ ...holder, emissions: holder.emissions.map((each) => ({ ...each, peakPowerW })) });
  const outgoing = (station, victim) =>
    conflictsOf(station, [victim], NO_TERRAIN, BOOK).filter(({ direction }) => direction === 'outgoing');

  it('is the first channel that the whole band leaves, or the largest power', () => {
    const victim = radarNorth(100, 9790, { 'site.groundElevationM': 1500 });
    const stations = [holder, holderNorth(2, 16)];
    const { candidate, maxPowerW } = clearanceFor(holder, victim, stations, NO_TERRAIN, BOOK);
    expect(candidate).toEqual({ channel: 15, swapped: false });
    expect(conflictsOf(retuned(holder, candidate, BOOK), [...stations, victim], NO_TERRAIN, BOOK)).toEqual([]);
    expect(outgoing(capped(maxPowerW), victim)).toEqual([]);
    expect(outgoing(capped(maxPowerW * 1.0101), victim)).toHaveLength(1);
  });

  it("has a power even where the victim's own signal leaves no channel", () => {
    const victim = changed(radar, { 'emissions.0.peakPowerW': 100_000 });
    expect(clearanceFor(holder, victim, [], NO_TERRAIN, BOOK)).toEqual({ candidate: null, maxPowerW: 2.12 });
  });

  it('has no power under 1 mW, and keeps a power that does no harm', () => {
    expect(clearanceFor(holder, radarNorth(10, 9795), [], NO_TERRAIN, BOOK).maxPowerW).toBeNull();
    expect(clearanceFor(holder, radarNorth(900, 9795), [], NO_TERRAIN, BOOK)).toEqual({
      candidate: CH19,
      maxPowerW: 200,
    });
  });
});
