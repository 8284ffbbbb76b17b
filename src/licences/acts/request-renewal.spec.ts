import { describe, expect, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { RequestRenewal } from './request-renewal.js';

const reason = '引き続き観測するため';

// The term ends on 2032-04-11. Three months before is a Sunday, and the Monday is 成人の日.
describe('a request for renewal (免許手続規則18条)', () => {
  it.each(['2031-10-12', '2032-01-13'])('can be made on %s, once', (day) => {
    licensed()
      .on(day)
      .when(RequestRenewal, { reason })
      .yields(['RenewalRequested', { on: day }])
      .refuses(RequestRenewal, { reason }, 409);
  });

  it.each(['2031-10-11', '2032-01-14'])('cannot be made on %s', (day) => {
    licensed().on(day).refuses(RequestRenewal, { reason }, 409);
  });

  it('is announced to the licensee, and without it the licence expires', () => {
    const story = licensed().on('2031-10-12').yields('RenewalWindowOpened');
    expect(story.duties).toContainEqual(expect.objectContaining({ kind: 'renewal_request', dueOn: '2032-01-13' }));
    story.on('2032-04-11').yields().on('2032-04-12').yields('LicenceExpired');
  });
});
