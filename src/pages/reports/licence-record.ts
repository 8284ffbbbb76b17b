import type { Restriction, LicenceRecord, LicenceView } from '../../licences/index.js';
import { STATION_CLASS, termText } from '../../notices/index.js';
import { dayOf, type Day } from '../../rules/calendar.js';
import { nameOf } from '../../rules/channel-plan.js';
import { carriersText, dayText, powersText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import type { Page } from '../page.js';
import { DOCUMENTS, STATION_STATES } from '../words.js';
import { irregularitiesNotice } from './evidence.js';
import {
  appealSection,
  deskLink,
  filePath,
  hint,
  link,
  conditionsTable,
  facts,
  masthead,
  mastText,
  notice,
  placeText,
  section,
  typed,
  type Row,
} from './parts.js';
import { casesNotice, inspectionsSection } from './supervision.js';

/** 免許記録 (電波法14条) or, until there is one, what the provisional licence designates (8条). */
export function licenceRecord(licence: LicenceView, today: Day): Page {
  const { id, record, status, particulars, conditions, appealNotice, bureau } = licence;
  const title = record ? DOCUMENTS.record : DOCUMENTS.provisional;
  const standing = licence.awaitingRenewal
    ? t('有効期間満了（再免許の審査中）', 'Expired, awaiting renewal')
    : STATION_STATES[status];
  const asOf = dayText(today);
  const body = [
    masthead(title, joined([standing, bureau, t(`${asOf.ja}現在`, `as of ${asOf.en}`)], ' · ')),
    warnings(licence).map((warning) => warning && notice(warning)),
    casesNotice(licence),
    irregularitiesNotice(licence),
    record
      ? section(t('記録事項（電波法第14条）', 'The record (電波法 article 14)'), facts(recordRows(record, licence)))
      : provisionalSections(licence),
    section(t('附款', 'Conditions (附款)'), conditionsTable(conditions)),
    inspectionsSection(licence),
    appealNotice && appealSection(appealNotice),
    hint(html`<code>${id}</code>`, !licence.adoption && [' · ', reportLink(id)]),
    deskLink('licences', id),
  ];
  return { title: [title, ' – ', particulars.site.name], body };
}

const reportLink = (id: string): Content => link(`${filePath('applications', id)}/report`, DOCUMENTS.report);

/** The items that the provisional licence designates and the record repeats. */
function designatedRows({ callName, assignment, particulars, operatingHours }: LicenceView): Row[] {
  return [
    [t('識別信号', 'Call name'), callName],
    [
      t('電波の型式及び周波数', 'Emission and frequency'),
      [carriersText(assignment.carriers), ' · ', nameOf(assignment)],
    ],
    [t('空中線電力', 'Power'), powersText(particulars.transmitter.emissions)],
    [t('運用許容時間', 'Operating hours'), operatingHours],
  ];
}

function recordRows(record: LicenceRecord, licence: LicenceView): Row[] {
  const earlier = licence.earlierTerms.map(
    (term) => html`<br /><small>${t('再免許前：', 'Before renewal: ')}${termText(term)}</small>`,
  );
  return [
    [t('免許の年月日', 'Date of the licence'), dayText(record.licence.date)],
    [t('免許の番号', 'Licence number'), html`<b>${record.licence.number}</b>`],
    [t('免許人の氏名又は名称', 'Licensee'), record.licensee.name],
    [t('免許人の住所', 'Address'), record.licensee.address],
    [t('無線局の種別', 'Class of station'), STATION_CLASS],
    [t('無線局の目的', 'Purpose'), record.purpose],
    [t('通信の相手方', 'Counterpart'), t('なし', 'None')],
    [t('通信事項', 'Communication matter'), record.communication.matter],
    [t('無線設備の設置場所', 'Site'), html`${placeText(record.site)}<br />${mastText(record.site)}`],
    [t('免許の有効期間', 'Term'), [termText(record.term), earlier]],
    ...designatedRows(licence),
  ];
}

function provisionalSections(licence: LicenceView): Content {
  const { particulars, grantedAt, completionDeadline, completionNoticeDueOn, completion } = licence;
  const { applicant, site } = particulars;
  return [
    section(
      t('予備免許', 'The provisional licence (予備免許)'),
      facts([
        [t('予備免許の年月日', 'Granted on'), dayText(dayOf(grantedAt))],
        [t('氏名又は名称及び住所', 'Holder'), html`${applicant.name}<br />${applicant.address}`],
        [t('無線局の種別', 'Class of station'), STATION_CLASS],
        [t('無線設備の設置場所', 'Site'), html`${placeText(site)}<br />${mastText(site)}`],
        completion
          ? [t('落成の届出', 'Completion notified on'), dayText(completion.notifiedOn)]
          : [t('落成の届出の期限', 'Notice of completion due by'), dayText(completionNoticeDueOn!)],
      ]),
    ),
    section(
      t('指定事項（電波法第8条）', 'Designations (電波法 article 8)'),
      facts([[t('工事落成の期限', 'Completion deadline'), dayText(completionDeadline)], ...designatedRows(licence)]),
    ),
  ];
}

/** Whatever keeps the station from operating as the record says. */
function warnings(licence: LicenceView): Content[] {
  const { status, ending, suspension, emissionStop, restrictions, change, refusal, awaitingRenewal, renewal } = licence;
  const act = (title: Content, when: Content, reason: string): Content =>
    html`<b>${title}</b> · ${when}<br />${typed(reason)}`;
  const refused = {
    renewal: t('再免許の拒否', 'Renewal refused'),
    succession: t('承継の不許可', 'Succession refused'),
  };
  return [
    status === 'provisional' &&
      t(
        '予備免許は免許ではない。落成後の検査に合格し、免許を受けるまでは、運用することができない。',
        'This is not yet a licence. The station may not operate until it has passed inspection and is licensed.',
      ),
    awaitingRenewal
      ? t(
          '再免許の審査中に有効期間が満了した。再免許までは運用することができない。チャンネルは確保されている。',
          'The term has ended while its renewal is undecided. The station may not operate until it is renewed. Its channel is kept.',
        )
      : renewal && t('再免許の申請を審査している。', 'A renewal is under examination.'),
    ending &&
      act(
        [STATION_STATES[ending.status], t('（効力を失っている。）', ': no longer in force')],
        dayText(ending.on),
        ending.reason,
      ),
    suspension &&
      act(
        t('運用の停止', 'Suspended'),
        termText({ startsOn: suspension.on, expiresOn: suspension.until }),
        suspension.reason,
      ),
    emissionStop && act(t('電波の発射の停止', 'Emission stopped'), dayText(emissionStop.on), emissionStop.reason),
    ...restrictions.map((each) => act(t('運用の制限', 'Restricted'), limitsOf(each), each.reason)),
    refusal && act(refused[refusal.of], dayText(refusal.on), refusal.reason),
    change && [
      change.stage === 'permitted'
        ? t(
            '変更が許可されている。検査に合格するまでは、以下の内容による。',
            'A change is permitted. What follows holds until it passes inspection. ',
          )
        : change.byOrder
          ? t('変更命令を検討している。', 'An order to change is under examination. ')
          : t('変更の申請を審査している。', 'A change is under examination. '),
      reportLink(change.applicationId),
    ],
  ];
}

function limitsOf({ operatingHours, emissionTypes, maxPowerW, until }: Restriction): Content {
  const last = until && dayText(until);
  const limits = [
    operatingHours && t(`運用許容時間 ${operatingHours}`, `hours: ${operatingHours}`),
    emissionTypes && t(`電波の型式 ${emissionTypes.join('・')} に限る`, `only ${emissionTypes.join(' and ')}`),
    maxPowerW && t(`空中線電力 ${maxPowerW} W 以下`, `at most ${maxPowerW} W`),
    last ? t(`${last.ja}まで`, `until ${last.en}`) : t('解除まで', 'until lifted'),
  ];
  return joined(limits.filter(Boolean));
}
