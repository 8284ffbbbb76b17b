import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { changeOf, granted, licensed, provisional, screened } from '../../../test/support/given.js';
import { strictly } from '../../../test/support/procedure.js';
import { RefuseApplication } from '../../applications/acts/refuse.js';
import { DecideSuccession } from '../../licences/acts/decide-succession.js';
import { FileSuccession } from '../../licences/acts/file-succession.js';
import { RequestChange } from '../../licences/acts/request-change.js';
import { ChangeApplicationOwner, ChangeLicenceOwner } from './ownership.js';

const reason = '担当者が交代したため';
const owner = 'invented-colleague';

describe('a change of account', () => {
  it('moves the file, and leaves the party and the screening', () => {
    screened().when(ChangeApplicationOwner, { owner, reason }).leaves({ owner, status: 'awaiting_decision' });
    licensed()
      .when(ChangeLicenceOwner, { owner, reason })
      .yields(['LicenceOwnerChanged', { owner, formerOwner: 'invented-applicant' }])
      .leaves({ owner, particulars: { applicant: application().applicant } })
      .refuses(ChangeLicenceOwner, { owner, reason }, '/owner');
  });

  it("is an examiner's act, on the licence once there is one", () => {
    screened().as('applicant').refuses(ChangeApplicationOwner, { owner, reason }, 403);
    granted().refuses(ChangeApplicationOwner, { owner, reason }, 409);
  });
});

describe("an examiner's own file", () => {
  it('is one that they give to themselves, by a change of account or a succession', () => {
    const succession = { kind: 'transfer', successor: application().applicant, owner: 'invented-examiner', reason };
    strictly(provisional())
      .refuses(ChangeLicenceOwner, { owner: 'invented-examiner', reason }, 409)
      .when(FileSuccession, succession)
      .refuses(DecideSuccession, { granted: true, reason }, 409)
      .as('examiner', owner)
      .when(DecideSuccession, { granted: true, reason });
  });

  it('is a change of a licence that they hold now, whoever filed it', () => {
    const change = () => changeOf(licensed().when(RequestChange, { channel: 17, reason })).knowing({ keptBy: owner });
    change()
      .as('examiner', owner)
      .when(RefuseApplication)
      .leaves({ irregularities: [{ code: 'own_file' }] });
    change().as('examiner', 'invented-applicant').when(RefuseApplication).leaves({ irregularities: [] });
  });
});
