import type { Readable } from 'node:stream';
import { fieldsOf } from '../../platform/input/fields.js';
import { writeXlsxForm } from '../../platform/tables/write-xlsx.js';
import { PREFECTURES } from '../../rules/bureaus.js';
import { EntryDto } from '../paper-licence.dto.js';
import { COLUMNS } from './columns.js';

const OF_LICENSEE = '任意。登録されている免許人と異なる場合は、警告します。';

/** A blank table of paper licences. It has no example row, which could be left in; each column explains itself instead. */
export function adoptionsTemplate(): Readable {
  const columns = Object.entries(COLUMNS).map(([name, { aliases }]) => {
    const rule = fieldsOf(EntryDto).get(name);
    const prompt = rule ? `${rule.required ? '必須' : '任意'}。${rule.hint!.ja}` : OF_LICENSEE;
    const choices = name === 'prefecture' ? PREFECTURES : rule?.names && Object.values(rule.names).map(({ ja }) => ja);
    return { header: aliases[0], prompt, choices, isText: true };
  });
  return writeXlsxForm('書面の免許', columns);
}
