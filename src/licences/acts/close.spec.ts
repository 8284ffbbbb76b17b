import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { CloseStation } from './close.js';

describe('a closure (22条)', () => {
  it('ends the licence, gives up its channel, and leaves nothing to fall due', () => {
    const story = licensed();
    story
      .when(CloseStation)
      .yields(['StationClosed', { on: '2027-04-12' }])
      .leaves({ ending: { status: 'closed' }, givenUpHoldIds: [story.state.holdId] })
      .on('2040-01-01')
      .yields()
      .owes()
      .refuses(CloseStation, { reason: '再度' }, 409);
  });
});
