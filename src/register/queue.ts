import type { Duty, TaskGroup } from '../acts/index.js';
import { pageOf, PageQuery, type Page } from '../platform/http/paging.js';
import { OneOf } from '../platform/input/fields.js';
import type { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import { t } from '../platform/words.js';
import { BUREAUS } from '../rules/bureaus.js';
import type { Day } from '../rules/calendar.js';
import type { Bilingual } from '../rules/screening-result.js';
import { BUREAU, bureauNamed } from './dtos.js';
import { FOREVER } from './register.projection.js';

/** Something that waits for an examiner. */
export interface Task {
  /** The broad sort of work. `kind` says exactly what, and may gain values. */
  task: TaskGroup;
  kind: string;
  title: Bilingual;
  id: string;
  /** Where to read it. */
  href: string;
  /** The act that answers it, as the last part of its path. */
  act?: string;
  /** The parameters in that path, or fields of the act's body. */
  params?: Record<string, string>;
  siteName: string | null;
  party: string | null;
  bureau: string | null;
  /** When it was filed. An application keeps its place through amendments. */
  since: string;
  dueOn: Day | null;
  /** What is lost if it waits. */
  warning: Bilingual | null;
}

export type TaskPage = Page<Task>;

export class QueueQuery extends PageQuery {
  @OneOf(BUREAUS.flatMap(({ code, name }) => [name, code]), BUREAU) bureau?: string;
  @OneOf(['oldest', 'due'], {
    optional: true,
    label: t('並び順', 'Order'),
    hint: t('省略すると古い順です。', 'Oldest first when left out. `due` puts what has a deadline first.'),
  })
  order?: string;
}

interface Row extends Pick<Task, 'id' | 'siteName' | 'party' | 'bureau' | 'since'> {
  file: string;
  duty: Duty;
}

const AGE = `printf('%015d', duties.position) || duties.kind`;
const KEYS = { oldest: AGE, due: `coalesce(duties.due_on, '~') || ${AGE}` };

/** A case knows its station only by id. */
const ofStation = (column: string): string =>
  `(SELECT ${column} FROM stations WHERE stations.id = files.station_id AND valid_to = '${FOREVER}')`;
export const BUREAU_OF = `coalesce(files.bureau, ${ofStation('bureau')})`;
export const SITE_NAME_OF = `coalesce(site_name, ${ofStation("entry ->> '$.site.name'")})`;
export const PARTY_OF = `coalesce(party, ${ofStation("entry ->> '$.licensee'")})`;

export async function readQueue(models: ReadModels, query: QueueQuery, today: Day): Promise<TaskPage> {
  const key = KEYS[query.order === 'due' ? 'due' : 'oldest'];
  const { items, nextCursor } = await pageOf<string, Row>(query, '', (after, count) => {
    const { text, values } = where({
      [`${key} > ?`]: after,
      'queued AND shown_from <= ?': today,
      [`${BUREAU_OF} = ?`]: bureauNamed(query.bureau),
    });
    // The page is chosen first, so that only its own rows are dressed.
    const page = `SELECT ${key} AS key, file, since, duty FROM duties JOIN files ON files.position = file WHERE ${text} ORDER BY key LIMIT ?`;
    return models.query((sql) =>
      sql<{ key: string; json: string }>(`
        SELECT key, json_object(
          'file', files.kind, 'id', files.id, 'since', since, 'duty', json(duty), 'bureau', ${BUREAU_OF},
          'siteName', ${SITE_NAME_OF}, 'party', ${PARTY_OF}) AS json
        FROM (${page}) JOIN files ON files.position = file ORDER BY key`).all(...values, count),
    );
  });
  return { items: items.map(taskOf), nextCursor };
}

function taskOf({ file, duty, ...row }: Row): Task {
  const { group, kind, title, act, params, dueOn = null, warning = null } = duty;
  return { task: group!, kind, title, href: `/v1/${file}s/${row.id}`, act, params, ...row, dueOn, warning };
}
