import { describe, expect, it } from '@jest/globals';
import { licensed, screened } from '../../../test/support/given.js';
import { dutiesWithParams } from '../../../test/support/procedure.js';
import { RefuseApplication } from '../../applications/acts/refuse.js';
import { ScreenApplication } from '../../applications/index.js';
import { DecideRenewal } from '../../licences/acts/decide-renewal.js';
import { RequestRenewal } from '../../licences/acts/request-renewal.js';
import { RestrictLicence } from '../../licences/acts/restrict.js';
import { RevokeLicence } from '../../licences/acts/revoke.js';
import { SuspendLicence } from '../../licences/acts/suspend.js';
import { APPLICATION_APPEALS, LICENCE_APPEALS } from './appeal.js';

const [grounds, reason] = ['事実に誤りがある。', '裁決のとおり'];
const { file, refer, rule } = LICENCE_APPEALS;

const appeal = (story, body = {}, acts = LICENCE_APPEALS) => ({
  appealId: story.when(acts.file, { grounds, ...body }).state.appeals.at(-1).id,
});
const uphold = (story, named, acts = LICENCE_APPEALS) =>
  story.when(acts.refer, {}, named).when(acts.rule, { outcome: 'upheld', reason }, named);

describe('an appeal (83条)', () => {
  it('waits in the queue for the council, and then for its one ruling', () => {
    const story = licensed().when(SuspendLicence);
    const named = appeal(story);
    expect(dutiesWithParams(story)).toEqual([['office', 'referral', undefined]]);
    story.refuses(rule, { outcome: 'rejected', reason }, 409, named).when(refer, {}, named);
    expect(dutiesWithParams(story)).toEqual([['office', 'ruling', undefined]]);
    story
      .when(rule, { outcome: 'rejected', reason }, named)
      .leaves({
        suspension: { on: '2027-04-12' },
        appeals: [{ against: 'suspension', ruling: { outcome: 'rejected' } }],
      })
      .refuses(rule, { outcome: 'upheld', reason }, 409, named);
    expect(dutiesWithParams(story)).toEqual([]);
  });

  it('can be dismissed without the council (85条)', () => {
    const story = licensed().when(RevokeLicence);
    story.when(rule, { outcome: 'dismissed', reason }, appeal(story)).owes();
  });

  it('names one decision, made before it was filed', () => {
    screened().refuses(APPLICATION_APPEALS.file, { grounds }, 409);
    licensed()
      .refuses(file, { grounds, against: 'revocation' }, '/against')
      .when(SuspendLicence)
      .refuses(file, { grounds, filedOn: '2027-04-11' }, '/filedOn')
      .refuses(file, { grounds, filedOn: '2027-04-13' }, '/filedOn')
      .when(RestrictLicence, { reason, maxPowerW: 100 })
      .refuses(file, { grounds }, '/against');
  });
});

describe('a ruling that upholds an appeal', () => {
  it('ends the measure that was appealed, and no later one', () => {
    const story = licensed()
      .when(SuspendLicence, { reason, until: '2027-04-13' })
      .when(RestrictLicence, { reason, maxPowerW: 100 });
    const [first, second] = [appeal(story, { against: 'suspension' }), appeal(story, { against: 'restriction' })];
    story.on('2027-04-20').when(SuspendLicence).when(RestrictLicence, { reason, maxPowerW: 50 });
    uphold(story, first).yields('LicenceAppealRuled');
    uphold(story, second).leaves({ restrictions: [{ maxPowerW: 50 }] });
    uphold(story, appeal(story, { against: 'suspension' })).leaves({ suspension: null });
  });

  it('has a refused application examined again', () => {
    const story = screened().when(RefuseApplication);
    uphold(story, appeal(story, {}, APPLICATION_APPEALS), APPLICATION_APPEALS)
      .when(ScreenApplication)
      .leaves({ status: 'awaiting_decision', refusal: null });
  });

  it('puts a revoked licence in the queue for reinstatement', () => {
    const story = licensed().when(RevokeLicence);
    uphold(story, appeal(story)).owes('reinstatement');
  });

  it('puts a refused renewal before the office again, even after the term', () => {
    const refused = () =>
      licensed()
        .on('2031-12-01')
        .when(RequestRenewal)
        .knowing({ openCases: [] })
        .when(DecideRenewal, { granted: false, reason });
    const [inTime, late] = [refused(), refused().on('2032-04-12')];
    uphold(inTime, appeal(inTime)).leaves({ renewal: { requestedOn: '2031-12-01' }, refusals: [] });
    uphold(late, appeal(late)).owes('reinstatement');
  });
});
