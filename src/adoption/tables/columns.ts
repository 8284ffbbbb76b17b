import type { Column, Layout } from '../../platform/tables/layout.js';
import { t } from '../../platform/words.js';
import type { EntryDto } from '../paper-licence.dto.js';

const words = (list: string): string[] => list.split(' ');
const required = true;

/** A column for each field of an entry, and one for the licensee's name, which is only held against the register's. */
export const COLUMNS = {
  stationId: { aliases: words('識別子 局ID id 無線局ID 局識別子'), holds: 'text', required },
  licensee: { aliases: words('免許人 免許人名 免許人名称 免許人の名称 免許人の氏名又は名称'), holds: 'text' },
  licenceNumber: { aliases: words('免許の番号 免許番号 licenseNumber'), required },
  licensedOn: { aliases: words('免許の年月日 免許年月日 免許日'), holds: 'day', required },
  startsOn: { aliases: words('有効期間の初日 有効期間の開始日 有効期間開始日'), holds: 'day' },
  expiresOn: {
    aliases: words('有効期間の満了日 有効期間満了日 満了日 有効期限 免許の有効期限 免許の有効期間 有効期間'),
    holds: 'day',
    required,
  },
  licenseeKind: { aliases: words('免許人の区分 免許人区分 申請者の区分'), required },
  address: { aliases: words('免許人の住所 免許人住所 住所'), required },
  callName: { aliases: words('識別信号 呼出名称'), required },
  operatingHours: { aliases: ['運用許容時間'] },
  conditions: { aliases: words('その他の附款 附款') },
  prefecture: { aliases: words('都道府県 都道府県名') },
  municipality: { aliases: words('市区町村 市町村 市区町村名 市町村名') },
  corporateNumber: { aliases: ['法人番号'] },
  renewalRequestedOn: { aliases: words('再免許の申請日 再免許申請日'), holds: 'day' },
  owner: { aliases: words('免許人のアカウント アカウント account') },
} satisfies Record<keyof EntryDto | 'licensee', Column>;

export type ColumnName = keyof typeof COLUMNS;

export const PAPER_LICENCES: Layout<ColumnName> = {
  columns: COLUMNS,
  ignored: words(
    '局名 名称 name 無線局名 無線局の名称 ふりがな フリガナ 担当 担当者 担当部署 連絡先 電話番号 更新日 記入日',
  ),
  record: t('免許', 'licence'),
};
