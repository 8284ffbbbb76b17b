import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { provisional, licensed } from '../../../test/support/given.js';
import { FileSuccession } from './file-succession.js';
import { RequestChange } from './request-change.js';

const company = { ...application().applicant, name: '架空承継株式会社' };
const { corporateNumber, ...unnumbered } = company;
const person = (name) => ({ ...unnumbered, kind: 'individual', name });
const succession = (kind, successor) => ({ kind, successor, owner: 'invented-successor', reason: '承継' });

describe('a succession (20条)', () => {
  it('by transfer waits for permission, for a provisional licensee too (10項)', () => {
    provisional()
      .when(FileSuccession, succession('transfer', company))
      .yields('SuccessionRequested')
      .leaves({ owner: 'invented-applicant' })
      .owes('completion', 'succession')
      .refuses(FileSuccession, succession('merger', company), 409);
  });

  it('by an heir takes effect by law, whatever is pending, and an examiner sees it (1項)', () => {
    licensed(application({ applicant: person('架空 太郎') }))
      .when(RequestChange, { channel: 3, reason: '変更' })
      .when(FileSuccession, succession('inheritance', person('架空 花子')))
      .yields('LicenceSucceeded')
      .leaves({ owner: 'invented-successor', particulars: { applicant: { name: '架空 花子' } } })
      .owes('inheritance');
  });

  it('is of a kind that fits the licensee', () => {
    licensed().refuses(FileSuccession, succession('inheritance', person('架空 花子')), '/kind');
    licensed(application({ applicant: person('架空 太郎') })).refuses(
      FileSuccession,
      succession('merger', company),
      '/kind',
    );
  });
});
