import { describe, expect, it } from '@jest/globals';
import { grantOf } from '../../test/support/client.js';
import { licensed, screened } from '../../test/support/given.js';
import { strictly, withDocuments } from '../../test/support/procedure.js';
import { DecideRenewal } from '../licences/acts/decide-renewal.js';
import { RequestRenewal } from '../licences/acts/request-renewal.js';
import { GrantApplication } from './acts/grant.js';
import { RefuseApplication } from './acts/refuse.js';

function citing({ state }, documents) {
  const { screeningId, findings } = grantOf(state);
  const cs = { ...findings.find(({ criterion }) => criterion === 'protection.cs'), documents };
  return { screeningId, findings: [cs, ...findings.filter(({ criterion }) => criterion !== cs.criterion)] };
}

describe('a finding', () => {
  it('that accepts the CS material cites a document that can still be opened', () => {
    const story = withDocuments(strictly(screened()));
    story
      .refuses(GrantApplication, citing(story, []), 409)
      .refuses(GrantApplication, citing(story, ['erased']), '/findings/0/documents/0')
      .refuses(GrantApplication, citing(story, ['kept', 'foreign']), '/findings/0/documents/1')
      .when(GrantApplication, citing(story, ['kept']))
      .leaves({ status: 'granted', irregularities: [] });
  });

  it('without one is an irregularity where procedure is not strict, on a renewal too', () => {
    const story = screened();
    story.when(GrantApplication, grantOf(story.state)).leaves({ irregularities: [{ code: 'no_document' }] });
    const findings = [{ criterion: 'protection.cs', accepted: true, reason: '確認した' }];
    const renewal = licensed()
      .on('2031-12-01')
      .when(RequestRenewal)
      .knowing({ openCases: [{ note: '注2' }] });
    renewal.when(DecideRenewal, { granted: true, reason: '適合', findings });
    expect(renewal.state.irregularities.at(-1).code).toBe('no_document');
  });

  it('against is a reason for refusal under its clause', () => {
    const against = { criterion: 'protection.cs', accepted: false, reason: '資料に受信設備の調査がない。' };
    const text = { ja: expect.stringMatching(/3\(19\)ウ\(オ\)C.*資料に受信設備の調査がない。$/) };
    screened()
      .refuses(
        RefuseApplication,
        { reason: '不適合', findings: [{ ...against, criterion: 'constructor' }] },
        '/findings/0/criterion',
      )
      .when(RefuseApplication, {
        reason: '不適合',
        findings: [against, { criterion: 'site', accepted: true, reason: '適当' }],
      })
      .leaves({ refusal: { reasons: [{ criterion: 'protection.cs', clause: '(オ)C', text }] } });
  });
});
