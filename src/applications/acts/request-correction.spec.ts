import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { screened } from '../../../test/support/given.js';
import { RequestCorrection } from './request-correction.js';

const unfit = () => screened(application({ 'applicant.disqualified': true }));
const reason = '調整に時間を要するため';

describe('a request for a correction (行政手続法7条)', () => {
  it('moves a deadline on a Saturday to the Monday', () => {
    unfit()
      .when(RequestCorrection, { deadline: '2027-06-05', reason })
      .yields(['CorrectionRequested', { deadline: '2027-06-07', criteria: ['eligibility'] }]);
  });

  it('reaches the queue on the day after its deadline', () => {
    unfit()
      .on('2027-05-12')
      .yields()
      .owes('correction')
      .on('2027-05-13')
      .yields('CorrectionOverdue')
      .owes('correction', 'overdue_correction');
  });

  it.each(['2027-04-12', '9999-12-31'])('refuses %s as a deadline', (deadline) => {
    unfit().refuses(RequestCorrection, { deadline, reason }, '/deadline');
  });
});
