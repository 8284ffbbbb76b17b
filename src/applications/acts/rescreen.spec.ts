import { describe, it } from '@jest/globals';
import { screened, radar } from '../../../test/support/given.js';
import { ReopenScreening, ReviewAssignment } from './rescreen.js';
import { ScreenApplication } from './screen.js';

describe('screening again', () => {
  it('can be asked for once a screening is on record', () => {
    screened()
      .when(ReopenScreening)
      .yields('ScreeningReopened')
      .leaves({ status: 'submitted' })
      .refuses(ReopenScreening, { reason: '再度' }, 409);
  });

  it('follows when a radar comes, and when the one that cost the channel goes', () => {
    const story = screened().when(ReviewAssignment).yields();
    story.world.withIncumbents(radar());
    story
      .when(ReviewAssignment)
      .yields(['ScreeningReopened', { stationIds: ['invented-near'] }])
      .when(ScreenApplication)
      .leaves({ assignment: { channel: 17 } });
    story.world.record({ type: 'IncumbentRetired', data: { stationId: 'invented-near', reason: '廃止' } });
    story
      .when(ReviewAssignment)
      .when(ScreenApplication)
      .leaves({ assignment: { channel: 19 } });
  });
});
