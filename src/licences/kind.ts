import { FileKind } from '../acts/index.js';
import { APPLICATION, callNameKey } from '../applications/index.js';
import { t } from '../platform/words.js';
import type { PublishedLicenceEvents } from '../published/events.js';
import { awaitsRenewal, LICENCE_STATES, statusOf, type Licence } from './licence.js';
import { licenceView, type LicenceView } from './licence.view.js';
import { StationCases } from './station-cases.js';

export const LICENCE = new FileKind<Licence, PublishedLicenceEvents, LicenceView>({
  name: 'licence',
  title: t('免許', 'Licence'),
  tag: 'Licences',
  returns: 'LicenceView',
  isOpen: ({ ending }) => !ending,
  standing: (licence) =>
    awaitsRenewal(licence)
      ? t('有効期間満了（再免許の審査中）', 'Expired, awaiting renewal')
      : LICENCE_STATES[statusOf(licence)],
  index: (licence) => ({
    stationId: licence.id,
    status: statusOf(licence),
    siteName: licence.particulars.site.name,
    party: licence.particulars.applicant.name,
    prefecture: licence.particulars.site.prefecture,
    keys: licence.ending ? [] : [callNameKey(licence.callName)],
    names: [licence.callName, licence.issue?.licenceNumber, licence.particulars.applicant.corporateNumber],
  }),
  async view(licence, outlook, services) {
    const restrictionIds = licence.restrictions.map(({ id }) => id);
    const cases = await services.get(StationCases).standingOf(licence.id, restrictionIds);
    return licenceView(licence, outlook, cases);
  },
});

// A successor reads what the predecessor could.
APPLICATION.keeper = LICENCE;
