import { describe, expect, it } from '@jest/globals';
import { application, grantOf } from '../../../test/support/client.js';
import { World, screened, radar } from '../../../test/support/given.js';
import { FileCoordination } from './coordinate.js';
import { ScreenApplication } from './screen.js';

const consent = { stationId: 'invented-near', channels: [19], reference: '架空の合意書' };

describe("another licensee's consent", () => {
  it('opens the channels that it names, for an examiner to review', () => {
    const story = screened(application(), new World().withIncumbents(radar()))
      .when(FileCoordination, consent)
      .yields('CoordinationFiled')
      .when(ScreenApplication)
      .leaves({ assignment: { channel: 19 } });
    expect(grantOf(story.state).findings.map(({ criterion }) => criterion)).toContain('channel.coordination');
  });

  it('must be that of another station in the band', () => {
    const story = screened().refuses(FileCoordination, consent, '/stationId');
    story.refuses(FileCoordination, { ...consent, stationId: story.state.id }, '/stationId');
  });
});
