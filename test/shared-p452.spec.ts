import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { geometryOf } from '../src/radio/p452/geometry.js';
import { clearAirLoss } from '../src/radio/p452/loss.js';
import { anomalousPercent } from '../src/radio/p452/refraction.js';
import { zonesAlong } from '../src/radio/p452/zones.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';

const ZONES = { B: 'sea', A1: 'coastal', A2: 'inland' };

function pathOf(example): any {
  const [, ...lines] = readFileSync(sharedPath(`data/propagation/${example.profile}`), 'utf8')
    .trim()
    .split('\n');
  const column = (i) => lines.map((line) => line.split(',')[i]);
  const [distancesKm, heightsM, coverM] = [0, 1, 2].map((i) => column(i).map(Number));
  return {
    distancesKm,
    heightsM,
    coverM,
    zones: zonesAlong(
      distancesKm,
      column(3).map((code) => ZONES[code]),
    ),
    startHeightM: example.htgM,
    endHeightM: example.hrgM,
    middleLatitude: example.midLatitude,
    startToCoastKm: example.dctKm,
    endToCoastKm: example.dcrKm,
    startGainDbi: example.gtDbi,
    endGainDbi: example.grDbi,
    refractivityLapse: example.DN,
    surfaceRefractivity: example.N0,
  };
}

describeShared('the whole loss against the ITU-R P.452-18 validation examples', () => {
  const { cases } = sharedJson('data/propagation/p452-cases.json');

  it('matches all 471 rows, and each mechanism in them, to 0.001 dB', () => {
    const errorsDb = cases.flatMap((example) => {
      const path = pathOf(example);
      return example.rows.map(([frequencyGhz, percent, pol, scatterGasDbPerKm, gasDbPerKm, ...officialDb]) => {
        const polarisation = pol === 'V' ? 'vertical' : 'horizontal';
        const loss = clearAirLoss({ ...path, frequencyGhz, polarisation, scatterGasDbPerKm, gasDbPerKm })(percent);
        const ownDb = [loss.lossDb, loss.troposcatterDb, loss.ductingDb, loss.diffractionDb, loss.lineOfSightDb];
        return Math.max(...ownDb.map((db, i) => Math.abs(db - officialDb[i])));
      });
    });
    expect(errorsDb).toHaveLength(471);
    expect(Math.max(...errorsDb)).toBeLessThan(0.001);
  });

  it.each<any>(cases)('analyses the profile $id as they do', (example) => {
    const path = pathOf(example);
    const { start, end, angularDistanceMrad, roughnessM } = geometryOf(path);
    const terms = {
      theta_t: start.horizonMrad,
      theta_r: end.horizonMrad,
      theta: angularDistanceMrad,
      hm: roughnessM,
      hte: start.effectiveHeightM,
      hre: end.effectiveHeightM,
      dlt: start.horizonKm,
      dlr: end.horizonKm,
      dtm: path.zones.longestLandKm,
      dlm: path.zones.longestInlandKm,
      b0: anomalousPercent(path.zones, path.middleLatitude),
      omega: path.zones.seaShare,
    };
    const official = Object.entries<number>(example.terms).map(([name, value]) => [name, expect.closeTo(value, 4)]);
    expect(terms).toEqual(Object.fromEntries(official));
  });
});
