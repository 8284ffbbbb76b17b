import { describe, it } from '@jest/globals';
import { licensed, provisional } from '../../../test/support/given.js';
import { CloseStation } from '../../licences/acts/close.js';
import { IssueCertificate } from './issue-certificate.js';

describe('a certificate of the licence record (14条の2)', () => {
  it('is issued to the licensee on the day that it is asked for', () => {
    licensed()
      .as('applicant')
      .when(IssueCertificate, {})
      .yields(['CertificateIssued', { on: '2027-04-12' }]);
  });

  it('needs a licence that is in force', () => {
    provisional().refuses(IssueCertificate, {}, 409);
    licensed().when(CloseStation).refuses(IssueCertificate, {}, 409);
  });
});
