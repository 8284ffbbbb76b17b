import { charged } from '../../../test/support/charges.js';
import { statusOf } from '../charge.js';
import { RecordPayment } from './pay.js';

const payment = (amountYen, reference = 'A', paidOn = '2027-04-12') => ({ amountYen, paidOn, reference });

describe('a payment', () => {
  it('in part leaves the rest due, and then overdue', () => {
    const story = charged()
      .when(RecordPayment, payment(17_699))
      .yields(['PaymentRecorded', { outstandingYen: 1, overpaidYen: 0 }])
      .owes('payment');
    expect(statusOf(story.on('2027-05-12').state)).toBe('overdue');
    expect(statusOf(story.when(RecordPayment, payment(1, 'B')).owes().state)).toBe('paid');
  });

  it('beyond the amount is kept as overpaid, also on a charge that is paid', () => {
    charged()
      .when(RecordPayment, payment(18_000))
      .yields(['PaymentRecorded', { outstandingYen: 0, overpaidYen: 300 }])
      .when(RecordPayment, payment(50, 'B'))
      .yields(['PaymentRecorded', { overpaidYen: 350 }])
      .on('2027-05-12')
      .yields();
  });

  it('counts once under one reference, which cannot name another', () => {
    charged()
      .when(RecordPayment, payment(100))
      .when(RecordPayment, payment(100))
      .yields()
      .refuses(RecordPayment, payment(101), 409)
      .refuses(RecordPayment, payment(100, 'A', '2027-04-11'), 409);
  });

  it('needs whole yen, a day that has come, a price and an examiner', () => {
    for (const amountYen of [0, -1, 1.5]) charged().refuses(RecordPayment, payment(amountYen), '/amountYen');
    for (const day of ['2027-04-13', '2026-04-11']) charged().refuses(RecordPayment, payment(1, 'A', day), '/paidOn');
    charged(null).refuses(RecordPayment, payment(1), 409);
    charged().as('applicant').refuses(RecordPayment, payment(1), 403);
  });
});
