import type { Licence } from '../../licences/index.js';
import { t } from '../../platform/words.js';
import type { Item } from '../notice.js';
import type { Writers } from '../writers.js';
import { licensedItems, licenseeAdvice } from './licence.js';
import { dated, positionItem, radioAct, STATION_CLASS } from './phrases.js';
import { sanctionsInForce } from './in-force.js';

/** With the number and the site that head every notice, these are the eleven items of 電波法14条. */
function recordItems(licence: Licence): Item[] {
  const { applicant, purpose, communicationMatter } = licence.particulars;
  return [
    positionItem(licence.particulars),
    [t('免許人', 'Licensee'), `${applicant.name}\n${applicant.address}`],
    [t('無線局の種別', 'Class of station'), STATION_CLASS],
    [t('無線局の目的', 'Purpose'), purpose],
    [t('通信の相手方', 'Counterpart'), t('なし', 'None')],
    [t('通信事項', 'Communication matter'), communicationMatter],
    ...licensedItems(licence),
  ];
}

export const RECORD_LETTERS: Writers<Licence> = {
  CertificateIssued(_, { after, on }) {
    const sanctions = sanctionsInForce(after);
    return {
      kind: 'certificate',
      title: t('免許事項証明書', 'Certificate of the licence record'),
      article: radioAct('第14条の2'),
      statement: dated(
        on,
        (day) => `${day}現在、免許記録に下記のとおり記録されていることを証明します。`,
        (day) => `This certifies that on ${day} the licence record reads as follows.`,
      ),
      terms: [...recordItems(after), sanctions && [t('現に効力のある処分', 'Sanctions in force'), sanctions]],
      conditions: after.conditions,
    };
  },

  LicenceAdopted: (_, { after }) => ({
    kind: 'adoption',
    title: t('免許記録作成通知書', 'Notice of a licence record'),
    article: radioAct('第14条'),
    statement: t(
      '書面で交付されていた下記の無線局の免許について、免許記録を作成しました。新たに免許を与えるものではなく、免許の番号と有効期間は変わりません。',
      'A licence record has been made for the station below, which was licensed on paper. This is no new licence: its number and its term stay the same.',
    ),
    terms: recordItems(after),
    conditions: after.conditions,
    guidance: [
      t(
        'お手元の免許状と異なる点があるときは、お知らせください。',
        'Please tell us if anything differs from your paper licence.',
      ),
      ...licenseeAdvice(after),
    ],
  }),
};
