import { describe, expect, it } from '@jest/globals';
import { changeOf, licensed } from '../../../test/support/given.js';
import { dutiesWithParams, propose, strictly } from '../../../test/support/procedure.js';
import { RecordReferral } from './refer.js';
import { RequestChange } from './request-change.js';
import { RevokeLicence } from './revoke.js';

const reason = '休止のため';

describe('a referral to the council (99条の11)', () => {
  it('comes before a revocation, with a hearing and an answer', () => {
    const story = strictly(licensed());
    const named = propose(story, 'revocation', { ground: 'idle' });
    story.on('2027-04-27').refuses(RevokeLicence, { reason, ...named }, 409);
    story.when(RecordReferral, { hearingOn: '2027-05-20' }, named).refuses(RevokeLicence, { reason, ...named }, 409);
    expect(dutiesWithParams(story)).toEqual([['office', 'referral', '2027-05-20']]);
    story
      .refuses(RecordReferral, { answer: 'appropriate' }, '/hearingOn', named)
      .on('2027-06-01')
      .when(RecordReferral, { answer: 'appropriate' }, named)
      .yields(['ProposalReferred', { referredOn: '2027-04-27', hearingOn: '2027-05-20', answeredOn: '2027-06-01' }])
      .refuses(RevokeLicence, { reason, ground: 'fraud', ...named }, '/ground')
      .when(RevokeLicence, { reason, ...named })
      .leaves({ ending: { status: 'revoked', ground: 'idle', ...named }, proposals: [{ status: 'carried_out' }] });
  });

  it('is spared for an order that the council deems minor', () => {
    const story = strictly(licensed()).as('examiner');
    const named = propose(story, 'order');
    const order = { reason, channel: 17, byOrder: true, ...named };
    story.on('2027-04-27').refuses(RequestChange, order, 409).when(RecordReferral, { answer: 'minor' }, named);
    changeOf(story.when(RequestChange, order)).leaves({ byOrder: true, decidedBy: 'minister', ...named });
  });

  it.each([
    [{ answer: 'minor' }, '/answer'],
    [{ answer: 'appropriate' }, '/hearingOn'],
    [{ referredOn: '2027-04-11' }, '/referredOn'],
    [{ referredOn: '2027-04-13' }, '/referredOn'],
    [{ answeredOn: '2027-04-12' }, '/answer'],
    [{ hearingOn: '9999-12-31' }, '/hearingOn'],
  ])('of a revocation refuses %j', (body, pointer) => {
    const story = licensed();
    story.refuses(RecordReferral, body, pointer, propose(story, 'revocation'));
  });

  it('is not for a suspension', () => {
    const story = licensed();
    propose(story, 'order');
    story.refuses(RecordReferral, {}, 409, propose(story, 'suspension'));
  });
});
