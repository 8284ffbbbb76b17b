import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { World, screened, radar } from '../../../test/support/given.js';
import { RefuseApplication } from './refuse.js';

describe('a refusal (行政手続法8条)', () => {
  it('gives the unmet criteria as its reasons', () => {
    screened(application({ 'applicant.disqualified': true }))
      .when(RefuseApplication)
      .yields(['ApplicationRefused', { reasons: [{ criterion: 'eligibility' }] }])
      .owes();
  });

  it('gives up the channel, and is final', () => {
    screened()
      .when(RefuseApplication)
      .leaves({ status: 'refused', holdId: null, assignment: null })
      .refuses(RefuseApplication, { reason: '再度' }, 409);
  });

  it('cannot rest on a radar that has left the band', () => {
    const world = new World().withIncumbents(radar({ 'antenna.gainDbi': 42 }));
    const story = screened(application(), world).leaves({ status: 'needs_correction' });
    world.record({ type: 'IncumbentRetired', data: { stationId: 'invented-near', reason: '廃止' } });
    story.refuses(RefuseApplication, { reason: '周波数がないため' }, 409);
  });
});
