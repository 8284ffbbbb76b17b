import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { propose, strictly, withDocuments } from '../../../test/support/procedure.js';
import { ReplyToProposal } from './reply.js';
import { SuspendLicence } from './suspend.js';

const statement = '故障によるものです。';

describe('a reply (行政手続法29条)', () => {
  it('uses the time for reply, so the act may follow at once', () => {
    const story = withDocuments(strictly(licensed()));
    const named = propose(story, 'suspension');
    story
      .refuses(ReplyToProposal, { statement, documents: ['erased'] }, '/documents/0', named)
      .when(ReplyToProposal, { statement, documents: ['kept'] }, named)
      .leaves({ proposals: [{ reply: { statement, documents: ['kept'], late: false } }] })
      .when(SuspendLicence, { reason: '違反', ...named })
      .leaves({ suspension: named });
  });

  it('is taken once, and marked if it is late', () => {
    const story = licensed();
    const named = propose(story, 'suspension');
    propose(story, 'restriction');
    story
      .on('2027-04-27')
      .when(ReplyToProposal, { statement }, named)
      .yields(['ProposalAnswered', { late: true }])
      .refuses(ReplyToProposal, { statement }, 409, named);
  });

  it("is the licensee's alone", () => {
    const story = licensed();
    const named = propose(story, 'suspension');
    story.as('examiner').refuses(ReplyToProposal, { statement }, 403, named);
    story.as('applicant', 'invented-other').refuses(ReplyToProposal, { statement }, 403, named);
  });
});
