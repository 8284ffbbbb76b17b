import { describe, it } from '@jest/globals';
import { provisional } from '../../../test/support/given.js';
import { NotifyCompletion } from './notify-completion.js';

describe('a notice of completion (10条)', () => {
  it('puts the inspection in the queue, once', () => {
    provisional()
      .when(NotifyCompletion)
      .yields(['CompletionNotified', { on: '2027-04-12' }])
      .owes('inspection')
      .refuses(NotifyCompletion, { reason: '再度' }, 409);
  });

  it('can come until two weeks after the deadline, and then the licence is refused (11条)', () => {
    provisional().on('2028-04-26').when(NotifyCompletion).on('2030-01-01').yields();
    provisional()
      .on('2028-04-27')
      .yields(['LicenceRefused', { on: '2028-04-27' }])
      .refuses(NotifyCompletion, { reason: '落成' }, 409);
  });

  it('cannot slip in between the last day and its timer', () => {
    const story = provisional();
    story.world.today = '2028-04-27';
    story.refuses(NotifyCompletion, { reason: '落成' }, 409);
  });
});
