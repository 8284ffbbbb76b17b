import { describe, expect, it } from '@jest/globals';
import { application, grantOf } from '../../../test/support/client.js';
import { provisional, licensed, changeOf } from '../../../test/support/given.js';
import { RequestChange } from './request-change.js';

const reason = '変更';
const { site } = application({ 'site.antennaHeightM': 40 });
const { transmitter } = application({ 'transmitter.emissions.0.peakPowerW': 100 });

describe('a request for a change', () => {
  it.each([
    ['design', 'site (9条4項)', { site }],
    ['change', 'frequency (19条)', { channel: 3 }],
    ['change', 'power (19条)', { transmitter }],
  ])('is a %s when a provisional licensee changes its %s', (kind, _, change) => {
    provisional()
      .when(RequestChange, { ...change, reason })
      .yields(['ChangeRequested', { kind }]);
  });

  it('must change something, and waits for the one before', () => {
    licensed()
      .refuses(RequestChange, { reason }, '')
      .when(RequestChange, { site, reason })
      .refuses(RequestChange, { channel: 3, reason }, 409);
  });

  it("by order is an examiner's, and never moves a site (71条)", () => {
    licensed()
      .as('applicant')
      .refuses(RequestChange, { channel: 3, byOrder: true, reason }, 403)
      .as('examiner')
      .refuses(RequestChange, { site, byOrder: true, reason }, '/site');
  });

  it('for CH3 while CH19 is free needs a finding', () => {
    const { state } = changeOf(licensed().when(RequestChange, { channel: 3, reason }));
    expect(grantOf(state).findings.map(({ criterion }) => criterion)).toContain('channel.order');
  });
});
