import { describe, expect, it } from '@jest/globals';
import { licensed, provisional, World } from '../../../test/support/given.js';
import { dutiesWithParams, proposal, propose, strictly } from '../../../test/support/procedure.js';
import { CloseStation } from './close.js';
import { ProposeAdverseAct, WithdrawProposal } from './propose.js';
import { RequestChange } from './request-change.js';
import { RestrictLicence } from './restrict.js';
import { StopEmission } from './stop-emission.js';
import { SuspendLicence } from './suspend.js';

const reason = '附款に違反したため';

describe('a proposal (行政手続法30条)', () => {
  it('gives both parties the deadline, and the office the decision once that has passed', () => {
    const story = licensed().when(ProposeAdverseAct, proposal('suspension'));
    expect(dutiesWithParams(story.on('2027-04-26').yields())).toEqual([
      ['party', 'reply', '2027-04-26'],
      ['office', undefined, '2027-04-26'],
    ]);
    expect(dutiesWithParams(story.on('2027-04-27').yields('TimeForReplyRan'))).toEqual([
      ['office', 'suspension', undefined],
    ]);
  });

  it.each([
    ['suspension', {}, 'bureau'],
    ['revocation', { ORDER_AUTHORITY: 'bureau' }, 'minister'],
    ['order', {}, 'minister'],
    ['order', { ORDER_AUTHORITY: 'bureau' }, 'bureau'],
  ])('of a %s under %j is decided by the %s', (act, env, decidedBy) => {
    licensed(undefined, new World(env))
      .when(ProposeAdverseAct, proposal(act))
      .yields(['AdverseActProposed', { decidedBy }]);
  });

  it('needs time to reply, and an act that could follow', () => {
    licensed()
      .refuses(ProposeAdverseAct, proposal('suspension', { replyBy: '2027-04-12' }), '/replyBy')
      .refuses(ProposeAdverseAct, proposal('suspension', { replyBy: '9999-12-31' }), '/replyBy')
      .refuses(ProposeAdverseAct, proposal('suspension', { ground: 'idle' }), '/ground');
    provisional().refuses(ProposeAdverseAct, proposal('suspension'), '/act');
  });

  it('serves no act once it is withdrawn, and lapses with the licence', () => {
    const story = licensed();
    const named = propose(story, 'suspension');
    propose(story, 'restriction');
    story
      .refuses(WithdrawProposal, { reason }, 404, { proposalId: 'none' })
      .when(WithdrawProposal, { reason }, named)
      .refuses(SuspendLicence, { reason, ...named }, 409)
      .when(CloseStation)
      .leaves({ proposals: [{ status: 'withdrawn' }, { status: 'lapsed' }] })
      .owes();
  });
});

describe('an adverse act', () => {
  it('under strict procedure waits out the last day for reply, and uses its proposal up', () => {
    const story = strictly(licensed()).refuses(RestrictLicence, { reason, maxPowerW: 100 }, 409);
    const body = { reason, maxPowerW: 100, ...propose(story, 'restriction') };
    story
      .on('2027-04-26')
      .refuses(RestrictLicence, body, 409)
      .on('2027-04-27')
      .refuses(SuspendLicence, { reason, proposalId: body.proposalId }, '/proposalId')
      .when(RestrictLicence, body)
      .leaves({ proposals: [{ status: 'carried_out', closedOn: '2027-04-27' }] })
      .refuses(RestrictLicence, body, 409);
  });

  it('otherwise stands, and the file says that nobody was heard', () => {
    const story = licensed();
    const earlier = story.state.irregularities;
    story
      .when(SuspendLicence, { reason, ...propose(story, 'suspension') })
      .yields('LicenceSuspended')
      .leaves({ irregularities: [...earlier, { code: 'no_hearing', at: '2027-04-12T03:00:00.000Z' }] });
  });

  it("is an order, but not a stop of emission or a licensee's own change", () => {
    strictly(licensed())
      .as('examiner')
      .when(StopEmission)
      .refuses(RequestChange, { reason, channel: 17, byOrder: true }, 409)
      .as('applicant')
      .refuses(RequestChange, { reason, channel: 17, proposalId: 'any' }, '/proposalId')
      .when(RequestChange, { reason, channel: 17 })
      .yields('ChangeRequested');
  });
});
