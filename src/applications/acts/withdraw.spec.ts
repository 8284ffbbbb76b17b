import { describe, it } from '@jest/globals';
import { screened, granted, licensed, changeOf } from '../../../test/support/given.js';
import { RequestChange } from '../../licences/acts/request-change.js';
import { WithdrawApplication } from './withdraw.js';

describe('a withdrawal', () => {
  it('ends the application and gives up its channel', () => {
    screened()
      .when(WithdrawApplication)
      .yields('ApplicationWithdrawn')
      .leaves({ status: 'withdrawn', holdId: null })
      .owes();
  });

  it('is not open after the grant, nor to the addressee of an order', () => {
    granted().refuses(WithdrawApplication, { reason: '取下げ' }, 409);
    const ordered = licensed().as('examiner').when(RequestChange, { channel: 3, byOrder: true, reason: '命令' });
    changeOf(ordered).as('applicant').refuses(WithdrawApplication, { reason: '取下げ' }, 403);
  });
});
