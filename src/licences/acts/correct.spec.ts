import { describe, it } from '@jest/globals';
import { application, grantOf } from '../../../test/support/client.js';
import { changeOf, licensed } from '../../../test/support/given.js';
import { GrantApplication } from '../../applications/acts/grant.js';
import { CorrectLicence } from './correct.js';
import { RecordInspection } from './inspect.js';
import { NotifyCompletion } from './notify-completion.js';
import { RequestChange } from './request-change.js';
import { FollowLicence, SettleChange } from './settle-change.js';

const reason = '商号を変更したため';
const { applicant, site } = application();
const renamed = { applicant: { name: '新社名' }, site: { name: '新局名', antennaHeightM: 28 } };
const raising = () => licensed().when(RequestChange, { reason, site: { ...site, antennaHeightM: 28 } });
const correction = { reason, name: '新社名', siteName: '新局名' };

describe('a correction (21条)', () => {
  it('changes what differs, and keeps the old value', () => {
    licensed()
      .refuses(CorrectLicence, { reason, name: applicant.name }, '')
      .when(CorrectLicence, { reason, name: '新社名', address: applicant.address })
      .yields(['LicenceCorrected', { before: { name: applicant.name }, after: { name: '新社名' } }])
      .leaves({ particulars: { applicant: { ...applicant, name: '新社名' }, site: { name: site.name } } });
  });

  it('reaches a change under examination without a new screening', () => {
    const licence = raising();
    const change = changeOf(licence);
    change
      .when(FollowLicence, licence.when(CorrectLicence, correction).state)
      .yields('ApplicationNamesCorrected')
      .leaves({ status: 'awaiting_decision', particulars: renamed })
      .when(FollowLicence, licence.state)
      .yields();
  });

  it.each(['before', 'after'])('made just %s a change is permitted outlasts that change', (order) => {
    const licence = raising();
    const change = changeOf(licence);
    change.when(GrantApplication, grantOf(change.state));
    if (order === 'before') licence.when(CorrectLicence, correction);
    licence.when(SettleChange, change.state);
    if (order === 'after') licence.when(CorrectLicence, correction);
    licence
      .when(NotifyCompletion)
      .when(RecordInspection, { passed: true, reason })
      .leaves({ change: null, particulars: renamed });
  });
});
