import { ACTS } from '../../acts/index.js';
import { AdoptIncumbent } from '../../adoption/index.js';
import { IncumbentDto } from '../../forms/incumbent.dto.js';
import { html, STATION_STATES } from '../../pages/index.js';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import { t } from '../../platform/words.js';
import type { RegisterEntry } from '../../register/index.js';
import type { Day } from '../../rules/calendar.js';
import { asFiled } from '../forms/answers.js';
import type { DeskPage } from '../frame.js';
import type { Listed } from '../lists.js';
import { section, statusTag } from '../parts.js';
import { actsMenu } from './acts-menu.js';
import { columns, doneBanner, relatedFiles } from './file-page.js';

export interface IncumbentView {
  entry: RegisterEntry;
  caller: Caller;
  today: Day;
  related: Listed[];
  isAfterAct: boolean;
}

/** A station as the register has it. An incumbent has no file of its own, only acts on the band. */
export function incumbentPage({ entry, caller, today, related, isAfterAct }: IncumbentView): DeskPage {
  const { id, status, site, licensee } = entry;
  const isInService = status === 'in_service';
  const isGeneral = entry.class === 'general_purpose';
  const acts = ACTS.filter((command) => isGeneral || command !== AdoptIncumbent)
    .map(({ act }) => act)
    .filter(
      ({ collection, takesId, by }) => isInService && collection === 'incumbents' && takesId && hasRole(caller, ...by),
    );
  const caseStationId = isInService && isGeneral ? id : undefined;
  return {
    title: site.name,
    caption: t('登録簿の無線局', 'Station in the register'),
    trail: [],
    banner: isAfterAct && doneBanner(),
    lead: html`<p class="standing">${statusTag(status, STATION_STATES[status])} <span>${licensee}</span></p>`,
    body: columns(
      null,
      [actsMenu({ id, acts, duties: [], caller, today }, caseStationId), relatedFiles(related)],
      section(t('登録の内容', 'As registered'), asFiled(IncumbentDto, entry)),
    ),
  };
}
