import { describe, it } from '@jest/globals';
import { application, BOTH_NOTES } from '../../../test/support/client.js';
import { licensed } from '../../../test/support/given.js';
import { DecideSuccession } from './decide-succession.js';
import { FileSuccession } from './file-succession.js';

const company = { ...application().applicant, name: '架空承継株式会社' };
const { corporateNumber, ...unnumbered } = company;
const person = (name) => ({ ...unnumbered, kind: 'individual', name });
const filed = (story, kind, successor) =>
  story.when(FileSuccession, { kind, successor, owner: 'invented-successor', reason: '承継' });
const decision = (granted) => ({ granted, reason: '審査の結果' });

describe('a decision on succession (20条)', () => {
  it('gives the licence to the successor with its conditions, and an earlier refusal becomes history', () => {
    const refused = filed(licensed(), 'transfer', company)
      .when(DecideSuccession, decision(false))
      .yields('SuccessionRefused');
    filed(refused, 'transfer', company)
      .when(DecideSuccession, decision(true))
      .yields(['LicenceSucceeded', { conditions: BOTH_NOTES }])
      .leaves({ owner: 'invented-successor', refusals: [] })
      .owes();
  });

  it('cannot favour one who does not qualify', () => {
    filed(licensed(), 'transfer', { ...company, disqualified: true }).refuses(DecideSuccession, decision(true), 409);
  });

  it("gives the licence back if an heir's proof does not hold", () => {
    filed(licensed(application({ applicant: person('架空 太郎') })), 'inheritance', person('架空 花子'))
      .when(DecideSuccession, decision(false))
      .yields(['InheritanceReviewed', { confirmed: false }])
      .leaves({ owner: 'invented-applicant', particulars: { applicant: { name: '架空 太郎' } } });
  });
});
