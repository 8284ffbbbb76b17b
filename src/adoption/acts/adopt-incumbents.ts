import { declareAct, type Act } from '../../acts/index.js';
import { checkRevision } from '../../platform/log/command-context.js';
import type { Warning } from '../../platform/tables/table.js';
import { t } from '../../platform/words.js';
import type { Adoption } from '../../spectrum/index.js';
import { adopt } from '../adopt.js';
import type { Office } from '../examine.js';
import { EXAMPLE_ENTRY } from '../example.js';
import { EntryDto } from '../paper-licence.dto.js';
import { planOf } from '../plan.js';
import { readEntries } from '../tables/read-entries.js';

export interface Adoptions {
  /** How many became licences. Each has its station's id. */
  adopted: number;
  /** How many were adopted already, just as they are given. */
  unchanged: number;
  /** What was stored although it is doubtful. A long list is cut, and the preview has all of it. */
  warnings: Warning[];
}

/** The answer is kept for retries, and must fit in an append. */
const LISTED_WARNINGS = 100;

export const AdoptIncumbents = declareAct<Adoptions, Act<Adoptions>>({
  name: 'AdoptIncumbents',
  collection: 'incumbents',
  takesId: false,
  path: 'adoptions',
  article: '14条',
  tag: 'Incumbents',
  by: ['examiner', 'registrar'],
  title: t('書面の免許の一括登録', 'Adopt paper licences from a table'),
  consequence: t(
    '表のすべての既設局が、同じ識別子のまま、注1・注2 の付いた免許になります。1行でも誤りがあれば、どの行も登録しません。元には戻せません。',
    'Every incumbent in the table becomes a licence here under the same id, with 注1 and 注2: all of them or none. It cannot be undone.',
  ),
  notes: 'One entry or an array as JSON, or a CSV or xlsx file as the body. Register the stations as incumbents first.',
  input: EntryDto,
  example: EXAMPLE_ENTRY,
  takesFiles: true,
  status: 201,
  statusOf: ({ adopted }) => (adopted > 0 ? 201 : 200),
  returns: 'Adoptions',
  async perform({ body, contentType, context }, services) {
    const table = await readEntries(body, contentType);
    const entries = table.lines.map(({ entry }) => entry);
    let answer: Adoptions = { adopted: 0, unchanged: entries.length, warnings: [] };
    const decide = (office: Office): Adoption[] => {
      checkRevision(context, office.band.revision);
      const { licences, unchanged, warnings } = planOf(table, office);
      answer = { adopted: licences.length, unchanged, warnings: warnings.slice(0, LISTED_WARNINGS) };
      return licences.map(({ row, licensee, siteName, ...adoption }) => adoption);
    };
    await adopt(entries, decide, context, services);
    return answer;
  },
});
