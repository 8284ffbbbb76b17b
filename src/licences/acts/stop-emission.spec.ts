import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { StopEmission, ResumeEmission } from './stop-emission.js';

describe('a stop of emission (72条)', () => {
  it('lasts until it is lifted, and neither can be done twice', () => {
    licensed()
      .refuses(ResumeEmission, { reason: '適合' }, 409)
      .when(StopEmission)
      .yields('EmissionStopped')
      .refuses(StopEmission, { reason: '再度' }, 409)
      .on('2030-01-01')
      .leaves({ emissionStop: { on: '2027-04-12' } })
      .when(ResumeEmission)
      .yields(['EmissionStopLifted', { on: '2030-01-01' }])
      .leaves({ emissionStop: null });
  });
});
