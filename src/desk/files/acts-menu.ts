import { ACTS, type Act, type Duty } from '../../acts/index.js';
import { html, linkTo, type Content } from '../../pages/index.js';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import { fieldsOf } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import type { Day } from '../../rules/calendar.js';
import { formPath, isFileAct } from '../addresses.js';
import { buttonLink, deadline, hint, link, list, paragraph, section } from '../parts.js';
import { plain } from '../wording.js';

const SUPERVISION = 'Supervision';

export interface Prospect {
  id: string;
  /** Those that the caller can take now. */
  acts: Act[];
  duties: Duty[];
  caller: Caller;
  today: Day;
}

/** What must happen next: the caller's own duties with a button each, and then what waits for the other side. */
export function nextSteps({ id, acts, duties, caller, today }: Prospect): Content {
  const isOwn = ({ group }: Duty): boolean => !!group === hasRole(caller, 'examiner');
  const items = duties
    .toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    .map((duty) => {
      const { title, group, dueOn, warning, params } = duty;
      const act = isOwn(duty) && acts.find(({ path }) => path === duty.act);
      return html`<div>
          <p class="who">${group ? t('審査担当者', 'Examiner') : t('申請者・免許人', 'Applicant or licensee')}</p>
          <p class="what">${plain(title)}</p>
          ${dueOn && paragraph(t('期限：', 'Due: '), deadline(dueOn, today))} ${warning && hint(plain(warning))}
        </div>
        ${act && buttonLink(linkTo(formPath(act, id), params), act.title, 'primary')}`;
    });
  return section(t('次に必要なこと', 'What must happen next'), list('steps', items));
}

/** The rest of what the caller can do. `stationId` brings in the acts that open another file against the station. */
export function actsMenu({ id, acts, duties, caller }: Prospect, stationId?: string): Content {
  const hasButton = ({ path }: Act): boolean =>
    duties.some(({ act, group }) => act && act === path && !!group === hasRole(caller, 'examiner'));
  const { supervision = [], other = [] } = Object.groupBy(
    acts.filter((act) => !hasButton(act)),
    ({ tag }) => (tag === SUPERVISION ? 'supervision' : 'other'),
  );
  const linksTo = (some: Act[]): Content[] => some.map((act) => link(linkTo(formPath(act, id)), act.title));
  const openers = ACTS.map(({ act }) => act)
    .filter((act) => stationId && isFileAct(act) && !act.takesId && hasRole(caller, ...act.by))
    .filter(({ input }) => fieldsOf(input).has('stationId'))
    .map((act) => link(linkTo(formPath(act), { stationId }), act.title));
  return [
    section(t('行える手続', 'What you can do'), list('links', linksTo(other))),
    section(t('監督', 'Supervision'), list('links', [...linksTo(supervision), ...openers])),
  ];
}
