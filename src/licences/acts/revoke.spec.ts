import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { CloseStation } from './close.js';
import { RevokeLicence } from './revoke.js';
import { SuspendLicence } from './suspend.js';

describe('a revocation (76条4項)', () => {
  it('ends the licence and whatever was pending on it', () => {
    licensed()
      .when(SuspendLicence)
      .when(RevokeLicence, { reason: '休止のため' })
      .yields(['LicenceRevoked', { on: '2027-04-12', reason: '休止のため' }])
      .leaves({ ending: { status: 'revoked' }, suspension: null })
      .on('2040-01-01')
      .yields();
  });

  it("is an examiner's act, on a licence that has not ended", () => {
    licensed().as('applicant').refuses(RevokeLicence, { reason: '休止' }, 403);
    licensed().when(CloseStation).refuses(RevokeLicence, { reason: '休止' }, 409);
  });
});
