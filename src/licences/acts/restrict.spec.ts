import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { LiftRestriction } from './lift-restriction.js';
import { RestrictLicence, ImposeMeasure } from './restrict.js';

const reason = '混信を与えたため';

describe('a restriction (76条1項)', () => {
  it('ends by itself after its last day', () => {
    licensed()
      .when(RestrictLicence, { maxPowerW: 100, until: '2027-05-01', reason })
      .yields(['RestrictionImposed', { maxPowerW: 100 }])
      .on('2027-05-01')
      .yields()
      .on('2027-05-02')
      .yields('RestrictionEnded')
      .leaves({ restrictions: [] });
  });

  it.each([
    [{}, ''],
    [{ maxPowerW: 200 }, '/maxPowerW'],
    [{ maxPowerW: 100, until: '2027-04-11' }, '/until'],
  ])('refuses %j, which restricts nothing', (restriction, pointer) => {
    licensed().refuses(RestrictLicence, { ...restriction, reason }, pointer);
  });

  it("takes a case's measure once, and not again after it was lifted", () => {
    const measure = { id: 'invented-case', maxPowerW: 50, reason };
    licensed()
      .when(ImposeMeasure, measure)
      .yields('RestrictionImposed')
      .when(LiftRestriction)
      .when(ImposeMeasure, measure)
      .yields();
  });
});
