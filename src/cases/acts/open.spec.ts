import { describe, it } from '@jest/globals';
import { World, Story, licensed, radar } from '../../../test/support/given.js';
import { CASE } from '../case.js';
import { CloseStation } from '../../licences/acts/close.js';
import { ReportCsInterference } from './open.js';

const report = (stationId) => ({ stationId, description: 'CS放送の映像が乱れる。' });

describe('a report of interference to CS reception (注2)', () => {
  it('opens a case against a licensed station, for both parties to act on', () => {
    const { state: licence, world } = licensed();
    new Story(CASE, world)
      .knowing({ licence })
      .when(ReportCsInterference, report(licence.id))
      .yields(['CaseOpened', { note: '注2', licenceId: licence.id }])
      .owes('case', 'interference');
  });

  it('opens one against a station licensed on paper', () => {
    new Story(CASE, new World().withIncumbents(radar({ class: 'general_purpose' })))
      .when(ReportCsInterference, report('invented-near'))
      .leaves({ status: 'open', licenceId: null });
  });

  it('cannot name a high-performance radar, or a station that has closed', () => {
    new Story(CASE, new World().withIncumbents(radar())).refuses(
      ReportCsInterference,
      report('invented-near'),
      '/stationId',
    );
    const { state: licence } = licensed().when(CloseStation);
    new Story(CASE).knowing({ licence }).refuses(ReportCsInterference, report(licence.id), '/stationId');
  });
});
