import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { DecideRenewal } from './decide-renewal.js';
import { RequestRenewal } from './request-renewal.js';

const grant = { granted: true, reason: '適合している' };
const requested = (declared = {}) =>
  licensed()
    .on('2031-11-04')
    .when(RequestRenewal, { reason: '継続', ...declared })
    .knowing({ openCases: [] });

describe('a decision on renewal (免許手続規則19条)', () => {
  it('is a new licence with its own date, whose term follows the old', () => {
    requested()
      .when(DecideRenewal, grant)
      .yields('LicenceRenewed')
      .leaves({ issue: { licensedOn: '2031-11-04', term: { startsOn: '2032-04-12', expiresOn: '2037-04-11' } } });
  });

  it('examines the applicant again', () => {
    requested({ disqualified: true }).refuses(DecideRenewal, grant, 409);
  });

  it('needs a finding while a 注1 case is open', () => {
    const findings = [{ criterion: 'protection.high-performance', accepted: true, reason: '措置の見込みがある' }];
    requested()
      .knowing({ openCases: [{ id: 'invented-case', note: '注1' }] })
      .refuses(DecideRenewal, grant, 409)
      .when(DecideRenewal, { ...grant, findings })
      .yields(['LicenceRenewed', { findings }]);
  });

  it('can still be made after the term, as the channel is kept', () => {
    requested()
      .on('2032-05-06')
      .yields(['TermLapsed', { on: '2032-04-12' }])
      .leaves({ ending: null, givenUpHoldIds: [] })
      .when(DecideRenewal, grant)
      .leaves({ hasLapsed: false, issue: { term: { startsOn: '2032-05-06' } } });
  });

  it('lets the licence expire if it refuses, and a later grant makes the refusal history', () => {
    const refused = () =>
      requested()
        .when(DecideRenewal, { ...grant, granted: false })
        .yields('RenewalRefused');
    refused().on('2032-04-12').yields('LicenceExpired');
    refused().when(RequestRenewal).when(DecideRenewal, grant).leaves({ refusals: [] });
  });
});
