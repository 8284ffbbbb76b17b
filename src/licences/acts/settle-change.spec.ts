import { describe, it } from '@jest/globals';
import { application, grantOf, BOTH_NOTES } from '../../../test/support/client.js';
import { licensed, changeOf } from '../../../test/support/given.js';
import { GrantApplication } from '../../applications/acts/grant.js';
import { RefuseApplication } from '../../applications/acts/refuse.js';
import { CloseStation } from './close.js';
import { RecordInspection } from './inspect.js';
import { NotifyCompletion } from './notify-completion.js';
import { RequestChange } from './request-change.js';
import { FollowLicence, SettleChange } from './settle-change.js';

const reason = '変更';
const { site } = application({ 'site.antennaHeightM': 40 });

function permitted(change) {
  const licence = licensed().when(RequestChange, { ...change, reason });
  const decided = changeOf(licence);
  return licence.when(SettleChange, decided.when(GrantApplication, grantOf(decided.state)).state);
}

describe('a decided change', () => {
  it('of frequency takes effect at once (19条)', () => {
    permitted({ channel: 3 })
      .yields('ChangePermitted', 'ChangeTookEffect')
      .leaves({ assignment: { channel: 3 }, change: null, conditions: BOTH_NOTES });
  });

  it('of site takes effect when it passes inspection (18条)', () => {
    permitted({ site })
      .yields('ChangePermitted')
      .leaves({ particulars: application() })
      .when(NotifyCompletion)
      .when(RecordInspection, { passed: true, reason })
      .yields('InspectionRecorded', 'ChangeTookEffect')
      .leaves({ particulars: { site: { antennaHeightM: 40 } } });
  });

  it('that was refused is dropped, and settling it again does nothing', () => {
    const licence = licensed().when(RequestChange, { site, reason });
    const { state } = changeOf(licence).when(RefuseApplication);
    licence.when(SettleChange, state).yields('ChangeDropped').when(SettleChange, state).yields();
  });

  it('that is still open ends with its licence', () => {
    const licence = licensed().when(RequestChange, { site, reason });
    changeOf(licence).when(FollowLicence, licence.when(CloseStation).state).yields('ApplicationWithdrawn');
  });
});
