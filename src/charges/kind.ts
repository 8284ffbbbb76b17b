import { FileKind } from '../acts/index.js';
import { APPLICATION } from '../applications/index.js';
import { t } from '../platform/words.js';
import type { PublishedChargeEvents } from '../published/charges.js';
import { CHARGE_STATES, isPayable, statusOf, type Charge } from './charge.js';
import { chargeView, type ChargeView } from './charge.view.js';

export const CHARGE = new FileKind<Charge, PublishedChargeEvents, ChargeView>({
  name: 'charge',
  title: t('納付金', 'Charge'),
  tag: 'Charges',
  returns: 'ChargeView',
  isOpen: (charge) => isPayable(charge) || statusOf(charge) === 'unpriced',
  standing: (charge) => CHARGE_STATES[statusOf(charge)],
  index: (charge) => ({
    stationId: charge.stationId,
    status: statusOf(charge),
    ...charge.station,
    names: charge.payments.map(({ reference }) => reference),
    // Many unpriced charges share their grounds, so a new schedule is asked once for all of them.
    keys: charge.price ? [] : [JSON.stringify(charge.grounds)],
  }),
  view: chargeView,
});

// The application's own keeper is the licence, so a charge goes with a succession too.
CHARGE.keeper = APPLICATION;
