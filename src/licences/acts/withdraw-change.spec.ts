import { describe, it } from '@jest/globals';
import { application, grantOf } from '../../../test/support/client.js';
import { licensed, changeOf } from '../../../test/support/given.js';
import { GrantApplication } from '../../applications/acts/grant.js';
import { RequestChange } from './request-change.js';
import { SettleChange } from './settle-change.js';
import { WithdrawChange } from './withdraw-change.js';

const reason = '変更';
const { site } = application({ 'site.antennaHeightM': 40 });

function permitted(change) {
  const licence = licensed().when(RequestChange, { ...change, reason });
  const decided = changeOf(licence);
  return licence.when(SettleChange, decided.when(GrantApplication, grantOf(decided.state)).state);
}

describe('giving up a permitted change', () => {
  it('frees its hold and leaves the licence as it was', () => {
    const licence = permitted({ site });
    const { holdId } = licence.state.change.permitted;
    licence
      .when(WithdrawChange)
      .yields(['ChangeDropped', { holdId }])
      .leaves({ change: null, givenUpHoldIds: [holdId] })
      .refuses(WithdrawChange, { reason }, 409);
  });

  it('is put to an examiner after a year without completion', () => {
    permitted({ site }).on('2028-04-11').owes('completion').on('2028-04-12').owes('completion', 'change_not_completed');
  });
});
