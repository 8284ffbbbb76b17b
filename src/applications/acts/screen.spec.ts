import { describe, expect, it } from '@jest/globals';
import { application, neighbour, BOTH_NOTES } from '../../../test/support/client.js';
import { World, screened, radar } from '../../../test/support/given.js';
import { ScreenApplication } from './screen.js';

describe('a screening', () => {
  it('holds CH19 in an empty band, with both notes, and hands the file to an examiner', () => {
    const story = screened()
      .yields('ApplicationScreened', 'ChannelAssigned', 'ConditionAttached', 'ConditionAttached', 'DecisionRequested')
      .leaves({ status: 'awaiting_decision', assignment: { channel: 19 }, conditions: BOTH_NOTES })
      .owes('decision');
    expect(story.bandEvents).toMatchObject([{ type: 'ChannelHeld', data: { station: { channel: 19 } } }]);
  });

  it('gives the first channel that protects a radar, and then the next to a neighbour', () => {
    const world = new World().withIncumbents(radar());
    screened(application(), world).leaves({ assignment: { channel: 17 } });
    screened(neighbour(1), world).leaves({ assignment: { channel: 16 } });
  });

  it('holds nothing, and asks for a correction in 30 days, when a criterion is not met', () => {
    const story = screened(application({ 'applicant.disqualified': true })).yields('ApplicationScreened', [
      'CorrectionRequested',
      { deadline: '2027-05-12', criteria: ['eligibility'] },
    ]);
    expect(story.world.band.holds).toEqual([]);
  });

  it('does nothing when it is sent again', () => {
    screened().when(ScreenApplication).yields();
  });
});
