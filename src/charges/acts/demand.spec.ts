import { charged } from '../../../test/support/charges.js';
import { DemandPayment } from './demand.js';

const demand = { deadline: '2027-06-01' };

describe('a demand', () => {
  it('waits until the due date has passed, and names a day to come', () => {
    charged()
      .on('2027-05-11')
      .refuses(DemandPayment, demand, 409)
      .on('2027-05-12')
      .yields('ChargeFellOverdue')
      .owes('payment', 'overdue_charge')
      .refuses(DemandPayment, { deadline: '2027-05-12' }, '/deadline');
  });

  it('takes the charge out of the queue until its deadline has passed', () => {
    charged()
      .on('2027-05-12')
      .when(DemandPayment, demand)
      .on('2027-06-01')
      .owes('payment')
      .refuses(DemandPayment, { deadline: '2027-07-01' }, 409)
      .on('2027-06-02')
      .owes('payment', 'unpaid_after_demand')
      .when(DemandPayment, { deadline: '2027-07-01' })
      .owes('payment');
  });
});
