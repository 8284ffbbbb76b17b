import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { Story, submitted } from '../../../test/support/given.js';
import { APPLICATION } from '../kind.js';
import { SubmitApplication } from './submit.js';

describe('an application (6条)', () => {
  it('belongs to whoever files it, and waits for its screening', () => {
    submitted()
      .yields(['ApplicationSubmitted', { kind: 'new_station', owner: 'invented-applicant' }])
      .leaves({ status: 'submitted', assignment: null, submittedAt: '2027-04-12T03:00:00.000Z' });
  });

  it('is filed for somebody else only by an examiner', () => {
    const query = { onBehalfOf: 'invented-other' };
    new Story(APPLICATION).as('applicant').refuses(SubmitApplication, application(), 403, query);
    new Story(APPLICATION)
      .as('examiner')
      .when(SubmitApplication, application(), query)
      .leaves({ owner: 'invented-other' });
  });

  it('names a field that is wrong, and a consent of a station that is not there', () => {
    const coordinations = [{ stationId: 'invented-nowhere', reference: '架空' }];
    new Story(APPLICATION)
      .refuses(SubmitApplication, application({ 'site.antennaHeightM': -1 }), '/site/antennaHeightM')
      .refuses(SubmitApplication, application({ coordinations }), '/coordinations/0/stationId');
  });
});
