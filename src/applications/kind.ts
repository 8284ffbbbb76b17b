import { FileKind } from '../acts/index.js';
import { t } from '../platform/words.js';
import type { PublishedApplicationEvents } from '../published/events.js';
import { BandLedger } from '../spectrum/index.js';
import { APPLICATION_STATES, isOpen, type Application } from './application.js';
import { applicationView, type ApplicationView } from './application.view.js';
import { ReceiptNumbers } from './receipt-numbers.js';

export const APPLICATION = new FileKind<Application, PublishedApplicationEvents, ApplicationView>({
  name: 'application',
  title: t('申請', 'Application'),
  tag: 'Applications',
  returns: 'ApplicationView',
  isOpen,
  standing: ({ status, kind }) =>
    status === 'granted' && kind === 'new_station'
      ? t('予備免許済み', 'Provisional licence granted')
      : APPLICATION_STATES[status],
  index: (application) => ({
    stationId: application.stationId,
    status: application.status,
    siteName: application.particulars.site.name,
    party: application.particulars.applicant.name,
    prefecture: application.particulars.site.prefecture,
    keys: isOpen(application) ? application.restsOn.stationIds : [],
  }),
  slim: (application) => ({ ...application, screening: null }),
  view: async (application, outlook, services) => ({
    ...applicationView(application, outlook, await services.get(BandLedger).read()),
    receiptNumber: await services.get(ReceiptNumbers).of(application.id),
  }),
});
