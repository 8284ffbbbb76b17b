import type { AdverseProposal, LicenceView } from '../../licences/index.js';
import { badge, conditionsTable, DOCUMENTS, html, joined, linkTo, typed, type Content } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import type { Day } from '../../rules/calendar.js';
import { filePath } from '../addresses.js';
import { callout, day, facts, folded, hint, link, list, paragraph, section, tag } from '../parts.js';
import { dayWords, plain } from '../wording.js';
import { appealsSection } from './appeals.js';
import { proposalFacts, proposalTitle, restrictionWords } from './licence-words.js';
import type { Panel, Surroundings } from './panel.js';
import { criterion } from './screening.js';
import { allParticulars, stationFacts } from './station-facts.js';

const PROPOSAL_STATES: Record<AdverseProposal['status'], Words> = {
  open: t('手続中', 'Open'),
  carried_out: t('処分済み', 'Carried out'),
  withdrawn: t('撤回', 'Withdrawn'),
  lapsed: t('失効', 'Lapsed'),
};

const period = (first: Day, last: Day): Content => [day(first), t(' ～ ', ' to '), day(last)];

export function licencePanel(view: LicenceView, surroundings: Surroundings): Panel {
  const { id, record, particulars, renewalWindow: window, nextInspectionOn, ending } = view;
  return {
    number: record?.licence.number,
    body: [
      standing(view),
      underWay(view),
      appealsSection('licences', view),
      section(t('不利益処分の予告', 'Proposals'), proposals(view)),
      section(
        record ? t('免許の内容', 'The licence') : t('予備免許の内容', 'The provisional licence'),
        facts([
          record
            ? [t('有効期間', 'Term'), period(record.term.startsOn, record.term.expiresOn)]
            : [t('工事落成の期限', 'Completion deadline'), dayWords(view.completionDeadline)],
          window && !ending && [t('再免許の申請期間', 'Renewal window'), period(window.opensOn, window.closesOn)],
          nextInspectionOn && [t('次の定期検査', 'Next periodic inspection'), dayWords(nextInspectionOn)],
          [t('識別信号', 'Call name'), view.callName],
          ...stationFacts(particulars, view.assignment),
          [t('運用許容時間', 'Operating hours'), view.operatingHours],
        ]),
        allParticulars(particulars, surroundings),
      ),
      section(t('検査', 'Inspections'), inspections(view)),
    ],
    annex: section(t('附款', 'Conditions (附款)'), conditionsTable(view.conditions)),
    papers: [
      link(linkTo(`/v1/licences/${encodeURIComponent(id)}/record`), record ? DOCUMENTS.record : DOCUMENTS.provisional),
    ],
  };
}

/** Whether the station may be on the air, and all that limits it. */
function standing(view: LicenceView): Content {
  const { status, mayOperate, ending, suspension, emissionStop, restrictions, measures, openCases, refusal } = view;
  const line = (label: Words, ...said: Content[]): Content => [
    html`<b>${label}</b>`,
    t('：', ': '),
    joined(said, ' ／ '),
  ];
  const limits = [
    ending && line(t('終了', 'Ended'), dayWords(ending.on), typed(ending.reason)),
    suspension && line(t('運用停止の最終日', 'Suspended until'), dayWords(suspension.until), typed(suspension.reason)),
    emissionStop && line(t('電波の発射の停止', 'Emission stopped'), typed(emissionStop.reason)),
    ...restrictions.map((each) => line(t('運用の制限', 'Restriction'), restrictionWords(each), typed(each.reason))),
    ...measures.map(
      ({ measure, title }) => measure !== 'power_limit' && line(t('継続中の措置', 'Measure in force'), title),
    ),
    ...openCases.map(({ id, note }) =>
      link(linkTo(filePath('cases', id)), t(`${note} の事案が対応中です`, `A ${note} case is open`)),
    ),
    refusal &&
      line(
        refusal.of === 'renewal' ? t('再免許の拒否', 'Renewal refused') : t('承継の不許可', 'Succession refused'),
        typed(refusal.reason),
      ),
  ].filter(Boolean);
  const isProvisional = status === 'provisional';
  return callout(
    isProvisional || (mayOperate && limits.length > 0) ? 'wait' : mayOperate ? 'good' : 'bad',
    mayOperate ? t('運用できます', 'The station may operate') : t('運用できません', 'The station may not operate'),
    isProvisional &&
      paragraph(
        t(
          '予備免許は、免許ではありません。落成後の検査に合格すると、免許になります。',
          'A provisional licence is not a licence. It becomes one when the finished station passes inspection.',
        ),
      ),
    list('bullets', limits),
    view.appealNotice && hint(view.appealNotice),
  );
}

function underWay({ change, renewal, succession, inheritance }: LicenceView): Content {
  const doubts = [...(renewal?.criteria ?? []), ...(succession?.criteria ?? [])].map((result) => criterion(result));
  const stage =
    change?.stage === 'permitted'
      ? t('許可済み（検査待ち）', 'Permitted, awaiting inspection')
      : t('審査中', 'Being examined');
  return section(
    t('手続中の事項', 'Under way'),
    facts([
      change && [
        t('変更', 'Change'),
        [link(linkTo(filePath('applications', change.applicationId)), stage), paragraph(typed(change.reason))],
      ],
      renewal && [t('再免許の申請日', 'Renewal applied for'), dayWords(renewal.requestedOn)],
      renewal?.requestedExpiresOn && [t('希望する満了日', 'Expiry asked for'), dayWords(renewal.requestedExpiresOn)],
      succession && [t('承継人', 'Successor'), html`${succession.successor.name}<br />${succession.successor.address}`],
      inheritance && [t('被相続人', 'Predecessor'), inheritance.predecessor.applicant.name],
      [t('事実を証する書面', 'Proof'), succession?.proof ?? inheritance?.proof],
    ]),
    list('criteria', doubts),
  );
}

function proposals(view: LicenceView): Content {
  return view.proposals.toReversed().map((proposal) => {
    const { status } = proposal;
    const heading = [proposalTitle(proposal), ' ', tag(PROPOSAL_STATES[status], status === 'open' ? 'wait' : 'plain')];
    return folded(heading, proposalFacts(proposal, view), status === 'open');
  });
}

function inspections({ inspections: all }: LicenceView): Content {
  const items = all.toReversed().map(({ on, passed, periodic, reason, results = [] }) => {
    const figures = results.map(
      ({ outcome, message }) => html`<p class="tally">${badge(outcome)}<span>${plain(message)}</span></p>`,
    );
    return [
      paragraph(
        tag(passed ? t('合格', 'Passed') : t('不合格', 'Failed'), passed ? 'good' : 'bad'),
        ' ',
        dayWords(on),
        periodic && t('（定期検査）', ' (periodic)'),
      ),
      paragraph(typed(reason)),
      figures.length > 0 && folded(t('測定値と判定', 'Measurements'), figures),
    ];
  });
  return list('criteria', items);
}
