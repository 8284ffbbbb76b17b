import { describe, it } from '@jest/globals';
import { application, neighbour } from '../../../test/support/client.js';
import { screened, granted } from '../../../test/support/given.js';
import { AmendApplication } from './amend.js';
import { ScreenApplication } from './screen.js';

describe('an amendment', () => {
  it('sends the application through screening again, and keeps its channel held meanwhile', () => {
    const story = screened();
    const { holdId } = story.state;
    story
      .when(AmendApplication, application({ 'site.antennaHeightM': 22 }))
      .yields('ApplicationAmended')
      .leaves({ status: 'submitted', holdId, particulars: { site: { antennaHeightM: 22 } } });
  });

  it('does not cost the earlier applicant its channel when a later one has claimed its consent', () => {
    const first = screened();
    const coordinations = [{ stationId: first.state.id, channels: [19], reference: '架空' }];
    screened(neighbour(0.09, { coordinations }), first.world).leaves({ assignment: { channel: 19 } });
    first
      .when(AmendApplication, application({ 'site.antennaHeightM': first.state.particulars.site.antennaHeightM + 1 }))
      .when(ScreenApplication)
      .leaves({ assignment: { channel: 19 } });
  });

  it('comes too late after the decision', () => {
    granted().refuses(AmendApplication, application(), 409);
  });
});
