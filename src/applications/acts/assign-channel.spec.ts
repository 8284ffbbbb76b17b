import { describe, it } from '@jest/globals';
import { application, BOTH_NOTES } from '../../../test/support/client.js';
import { World, submitted, screened, radar } from '../../../test/support/given.js';
import { AssignChannel } from './assign-channel.js';
import { ScreenApplication } from './screen.js';

const reason = '登録外の実験局があるため';

describe("an examiner's choice of channel", () => {
  it('records the cause against each usable channel passed over, and the screening follows it', () => {
    screened()
      .when(AssignChannel, { channel: 17, reason })
      .yields(['ChannelChosen', { channel: 17, reason, passedOver: [19, 19, 18, 18].map((channel) => ({ channel })) }])
      .when(ScreenApplication)
      .leaves({ assignment: { channel: 17 }, conditions: BOTH_NOTES });
  });

  it('cannot be one that would blind a radar', () => {
    screened(application(), new World().withIncumbents(radar())).refuses(AssignChannel, { channel: 19, reason }, 409);
  });

  it('needs a screening with no unmet criterion, and a channel of the plan', () => {
    submitted().refuses(AssignChannel, { channel: 17, reason }, 409);
    screened(application({ 'applicant.disqualified': true })).refuses(AssignChannel, { channel: 17, reason }, 409);
    screened().refuses(AssignChannel, { channel: 20, reason }, '/channel');
  });
});
