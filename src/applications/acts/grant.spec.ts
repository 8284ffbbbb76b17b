import { describe, expect, it } from '@jest/globals';
import { application, neighbour, grantOf, BOTH_NOTES } from '../../../test/support/client.js';
import { World, screened, granted, radar } from '../../../test/support/given.js';
import { GrantApplication } from './grant.js';

describe('a grant (8条)', () => {
  it('designates a year, a call name and all hours, and confirms the hold', () => {
    const designations = { completionDeadline: '2028-04-12', callName: 'きしょうレーダー1', operatingHours: '常時' };
    const story = granted()
      .yields(['ApplicationGranted', { conditions: BOTH_NOTES, provisional: { designations } }])
      .owes();
    expect(story.bandEvents).toMatchObject([{ type: 'HoldConfirmed' }]);
  });

  it('needs an accepting finding on each criterion under review, and on no other', () => {
    const story = screened();
    const grant = grantOf(story.state);
    const stray = { criterion: 'eligibility', accepted: true, reason: '確認した' };
    story
      .refuses(GrantApplication, { ...grant, findings: grant.findings.slice(1) }, 409)
      .refuses(
        GrantApplication,
        { ...grant, findings: grant.findings.map((each) => ({ ...each, accepted: false })) },
        409,
      )
      .refuses(GrantApplication, { ...grant, findings: [stray, ...grant.findings] }, '/findings/0/criterion');
  });

  it('rests on the present screening and the present band', () => {
    const story = screened();
    story.refuses(GrantApplication, { ...grantOf(story.state), screeningId: 'earlier' }, 409);
    story.world.withIncumbents(radar());
    story.refuses(GrantApplication, grantOf(story.state), 409);
  });

  it.each(['2027-04-12', '9999-12-31'])('refuses %s as a deadline', (completionDeadline) => {
    const story = screened();
    story.refuses(GrantApplication, { ...grantOf(story.state), completionDeadline }, '/completionDeadline');
  });

  it('gives a call name to one station at a time', () => {
    const { world } = granted(application(), new World(), { callName: 'かくう' });
    const second = screened(neighbour(1), world);
    second.refuses(GrantApplication, { ...grantOf(second.state), callName: 'かくう' }, 409);
  });
});
