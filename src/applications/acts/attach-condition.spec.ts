import { describe, it } from '@jest/globals';
import { BOTH_NOTES } from '../../../test/support/client.js';
import { submitted, screened, granted } from '../../../test/support/given.js';
import { AttachCondition } from './attach-condition.js';
import { ScreenApplication } from './screen.js';

const condition = (text) => ({ text, reason: '空港の無線設備を保護するため' });

describe('a condition (104条の2)', () => {
  it('is numbered, and stands after the two notes even if it came first', () => {
    submitted()
      .when(AttachCondition, condition('南へ発射しないこと。'))
      .when(ScreenApplication)
      .when(AttachCondition, condition('夜間は減力すること。'))
      .yields(['ConditionAttached', { code: '附款2' }])
      .leaves({ conditions: [...BOTH_NOTES, { code: '附款1', text: '南へ発射しないこと。' }, { code: '附款2' }] });
  });

  it("is an examiner's, before the decision", () => {
    screened().as('applicant').refuses(AttachCondition, condition('x'), 403);
    granted().refuses(AttachCondition, condition('x'), 409);
  });
});
