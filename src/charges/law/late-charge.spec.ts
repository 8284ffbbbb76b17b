import { charged } from '../../../test/support/charges.js';
import { DemandPayment } from '../acts/demand.js';
import { RecordPayment } from '../acts/pay.js';
import { Schedule } from '../schedule/schedule.js';
import { lateChargeOn } from './late-charge.js';

const demanded = (story = charged(), on = '2027-05-12') => story.on(on).when(DemandPayment, { deadline: '2027-12-01' });

function lateYen(story, ...payments) {
  story.on('2030-01-01');
  payments.forEach(([amountYen, paidOn], at) => story.when(RecordPayment, { amountYen, paidOn, reference: `R${at}` }));
  const late = lateChargeOn(story.state, '2030-01-01');
  return late && new Schedule([]).priceOf(late.grounds).amountYen;
}

describe('a late charge on 17,700 yen due on 2027-05-11', () => {
  it.each([
    ['2027-08-20', 703],
    // 14 days give 98.4 yen, and 15 give 105.5.
    ['2027-05-26', undefined],
    ['2027-05-27', 105],
    // 365 days, one of them 29 February.
    ['2028-05-11', 2566],
  ])('paid on %s is %s', (paidOn, expected) => {
    expect(lateYen(demanded(), [17_700, paidOn])).toBe(expected);
  });

  it('runs on each part until it is paid, whatever the order of the reports, and not on an excess', () => {
    // (10,000 × 30 + 7,700 × 100) × 0.145 ÷ 365 = 425.07.
    expect(lateYen(demanded(), [9000, '2027-08-20'], [10_000, '2027-06-11'], [5000, '2027-06-01'])).toBe(425);
    expect(lateYen(demanded(), [17_699, '2027-08-20'])).toBeUndefined();
  });

  it('needs a demand before the payment, 1,000 yen demanded, and 電波利用料', () => {
    expect(lateYen(charged(), [17_700, '2027-08-20'])).toBeUndefined();
    expect(lateYen(demanded(charged(), '2027-08-21'), [17_700, '2027-08-20'])).toBeUndefined();
    expect(lateYen(demanded(charged(999)), [999, '2028-05-11'])).toBeUndefined();
    expect(lateYen(demanded(charged(1000)), [1000, '2028-05-11'])).toBe(145);
    expect(lateYen(demanded(charged(17_700, 'renewal')), [17_700, '2027-08-20'])).toBeUndefined();
  });
});
