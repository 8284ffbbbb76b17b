import { charged } from '../../../test/support/charges.js';
import { balanceOf } from '../charge.js';
import { RecordPayment } from './pay.js';
import { WaiveCharge } from './waive.js';

const payment = (amountYen) => ({ amountYen, paidOn: '2027-04-12', reference: 'A' });

describe('a waiver', () => {
  it('gives up the rest, once, and refunds nothing', () => {
    const story = charged().when(RecordPayment, payment(700)).on('2027-05-12').when(WaiveCharge).owes();
    expect(balanceOf(story.state)).toEqual({ paidYen: 700, outstandingYen: 0, overpaidYen: 0 });
    story.refuses(WaiveCharge, { reason: '再度' }, 409);
  });

  it('ends an unpriced charge too, but not a paid one', () => {
    charged(null).when(WaiveCharge).yields('ChargeWaived');
    charged().when(RecordPayment, payment(17_700)).refuses(WaiveCharge, { reason: '免除' }, 409);
  });
});
