import { describe, it } from '@jest/globals';
import { provisional, licensed } from '../../../test/support/given.js';
import { DeadlineExtended, ExtendCompletionDeadline } from './extend.js';

const reason = '機器の納入が遅れているため';

describe('an extension (8条2項)', () => {
  it('puts off the refusal under 11条', () => {
    provisional()
      .when(ExtendCompletionDeadline, { completionDeadline: '2028-10-02', reason })
      .yields('CompletionDeadlineExtended')
      .on('2028-10-16')
      .yields()
      .on('2028-10-17')
      .yields('LicenceRefused');
  });

  it.each(['2028-04-12', '9999-12-31'])('refuses %s', (completionDeadline) => {
    provisional().refuses(ExtendCompletionDeadline, { completionDeadline, reason }, '/completionDeadline');
  });

  it('replaces a stored deadline that would never come', () => {
    provisional()
      .given(DeadlineExtended({ completionDeadline: '9999-12-31', reason }))
      .owes('completion', 'open_ended_deadline')
      .when(ExtendCompletionDeadline, { completionDeadline: '2028-10-02', reason })
      .owes('completion');
  });

  it('has no use once the station is licensed', () => {
    licensed().refuses(ExtendCompletionDeadline, { completionDeadline: '2028-10-02', reason }, 409);
  });
});
