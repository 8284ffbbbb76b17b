import type { Application } from '../../applications/index.js';
import { dayOf } from '../../rules/calendar.js';
import { nameOf } from '../../rules/channel-plan.js';
import type { Bilingual } from '../../rules/screening-result.js';
import { carriersText, dayText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import { DOCUMENTS } from '../words.js';
import { bullets, filePath, link, paragraph, typed } from './parts.js';

function outcomeOf({ id, stationId, byOrder, grant, refusal, withdrawal }: Application): [Bilingual, Content] | null {
  if (grant) {
    const { ja, en } = nameOf(grant.assignment);
    const headline = grant.provisional
      ? t(`${ja} で予備免許を与えた`, `A provisional licence was granted on ${en}`)
      : byOrder
        ? t(`変更を命じた（${ja}）`, `The change was ordered, on ${en}`)
        : t(`変更を許可した（${ja}）`, `The change was permitted, on ${en}`);
    const record = link(`${filePath('licences', stationId)}/record`, DOCUMENTS.record);
    return [headline, paragraph(carriersText(grant.assignment.carriers), ' · ', record)];
  }
  if (refusal) {
    return [
      byOrder
        ? t('変更を命じないこととした', 'No change was ordered')
        : t('申請を拒否した', 'The application was refused'),
      [
        paragraph(typed(refusal.reason)),
        refusal.reasons.length > 0 && bullets(refusal.reasons.map(({ text }) => text)),
        !byOrder && paragraph(link(`${filePath('applications', id)}/refusal-notice`, DOCUMENTS.refusal)),
      ],
    ];
  }
  return (
    withdrawal && [t('申請は取り下げられた', 'The application was withdrawn'), paragraph(typed(withdrawal.reason))]
  );
}

/** How the application ended, if it has. A reader wants that before what the screening found. */
export function decision(application: Application): Content {
  const outcome = outcomeOf(application);
  if (!outcome) return null;
  const { by, at } = (application.grant ?? application.refusal ?? application.withdrawal)!;
  return html`<div class="verdict ${application.grant ? 'good' : 'bad'}">
    <p class="headline">${outcome[0]}</p>
    ${paragraph(joined([dayText(dayOf(at)), by], ' · '))} ${outcome[1]}
  </div>`;
}
