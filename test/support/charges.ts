import { randomUUID } from 'node:crypto';
import { RaiseCharge } from '../../src/charges/acts/assess.js';
import { CHARGE } from '../../src/charges/index.js';
import { Story } from './given.js';

/** A year's 電波利用料 from the first day of every story, due on 2027-05-11. Null leaves it unpriced. */
export const charged = (amountYen: number | null = 17_700, kind = 'spectrum_use') =>
  new Story(CHARGE).when(RaiseCharge, {
    id: randomUUID(),
    stationId: randomUUID(),
    owner: 'invented-applicant',
    dueOn: '2027-05-11',
    grounds: { kind, aroseOn: '2027-04-12' },
    station: { siteName: '架空', party: '架空', prefecture: '東京都' },
    price: amountYen && { amountYen, source: '架空' },
  });
