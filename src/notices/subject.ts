import type { Application } from '../applications/index.js';
import type { Licence } from '../licences/index.js';
import { t } from '../platform/words.js';
import type { Station } from '../rules/station.js';
import type { Addressee, Item } from './notice.js';

/** Whom a notice goes to, and what it concerns. */
export interface Subject {
  party: Addressee;
  site: { name: string; prefecture?: string; municipality?: string };
  receiptNumber?: string;
  licenceNumber?: string;
}

export function subjectOf({ particulars: { applicant, site } }: Application | Licence, licence?: Licence): Subject {
  return { party: applicant, site, licenceNumber: licence?.issue?.licenceNumber };
}

export const subjectOnPaper = ({ licensee, site }: Station): Subject => ({
  party: { name: licensee, address: null },
  site,
});

export function subjectItems({ site, receiptNumber, licenceNumber }: Subject): Item[] {
  const place = `${site.prefecture ?? ''}${site.municipality ?? ''}`;
  const items: (Item | '' | undefined)[] = [
    receiptNumber && [t('受付番号', 'Receipt number'), receiptNumber],
    licenceNumber && [t('免許の番号', 'Licence number'), licenceNumber],
    [t('無線設備の設置場所', 'Site'), place ? t(`${site.name}（${place}）`, `${site.name} (${place})`) : site.name],
  ];
  return items.filter((item) => !!item);
}
