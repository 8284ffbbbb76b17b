import { describe, it } from '@jest/globals';
import { licensed, provisional } from '../../../test/support/given.js';
import { SuspendLicence } from './suspend.js';

const reason = '附款に違反したため';

describe('a suspension (76条1項)', () => {
  it('lasts three months unless a day is named, not counting the first day (民法140条)', () => {
    licensed()
      .when(SuspendLicence, { reason })
      .yields(['LicenceSuspended', { on: '2027-04-12', until: '2027-07-12', reason }]);
  });

  it.each(['2027-04-11', '2027-07-13'])('cannot end on %s', (until) => {
    licensed().refuses(SuspendLicence, { reason, until }, '/until');
  });

  it('ends by itself after its last day', () => {
    licensed()
      .when(SuspendLicence, { reason, until: '2027-04-20' })
      .on('2027-04-20')
      .yields()
      .on('2027-04-21')
      .yields(['SuspensionEnded', { effectiveAt: '2027-04-20T15:00:00.000Z' }])
      .leaves({ suspension: null });
  });

  it('needs a licence that is not suspended, and an examiner', () => {
    provisional().refuses(SuspendLicence, { reason }, 409);
    licensed().when(SuspendLicence, { reason }).refuses(SuspendLicence, { reason }, 409);
    licensed().as('applicant').refuses(SuspendLicence, { reason }, 403);
  });
});
