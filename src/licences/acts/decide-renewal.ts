import { act } from '../../acts/index.js';
import {
  checkFindings,
  documentSkipped,
  FindingDto,
  reasonsFrom,
  requireWellFounded,
  type Finding,
} from '../../applications/index.js';
import { ListOf } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { addDays, startOf, type Day } from '../../rules/calendar.js';
import type { RefusalReason } from '../../rules/refusal.js';
import { DecisionDto } from '../decision.dto.js';
import { LICENCE } from '../kind.js';
import { endedAs, refusalsAfter, type Dated, type Timed } from '../licence.js';
import { requireQualified } from '../qualification.js';
import { renewalReviewOf } from '../renewal-review.js';
import { StationCases } from '../station-cases.js';
import { issueAfter, newTerm, publishedTerm, type NewTerm } from '../term.js';

class RenewalDecisionDto extends DecisionDto {
  @ListOf(() => FindingDto, {
    optional: true,
    max: 50,
    label: t('所見', 'Findings'),
    hint: t(
      '未解決の注1・注2 の事案があるときに必要です。',
      'With an open case, one for each criterion in `renewal.needsReview`.',
    ),
  })
  findings?: FindingDto[];
}

export const Renewed = LICENCE.event<NewTerm & Dated & { findings?: Finding[] }>('LicenceRenewed', {
  evolve: (renewed, licence) => ({
    renewal: null,
    hasLapsed: false,
    refusals: refusalsAfter(licence, 'renewal'),
    issue: issueAfter(renewed, licence.issue!.licenceNumber, licence.issue),
    particulars: {
      ...licence.particulars,
      applicant: { ...licence.particulars.applicant, ...licence.renewal?.declared },
    },
  }),
  timeline: ({ term }) => t(`再免許を与えた（${term.expiresOn} まで）`, `Renewed until ${term.expiresOn}`),
  publish: (renewed) => ['renewed', publishedTerm(renewed)],
});

export const RenewalRefused = LICENCE.event<Dated & { findings?: Finding[]; reasons?: RefusalReason[] }>(
  'RenewalRefused',
  {
    evolve: ({ on, reason }, licence) => ({
      renewal: null,
      refusedRenewal: licence.renewal,
      refusals: refusalsAfter(licence, 'renewal', { on, reason }),
    }),
    timeline: t('再免許を拒否した', 'Refused the renewal'),
    publish: ({ on }) => ['renewal-refused', { on }],
  },
);

export const TermLapsed = LICENCE.event<Timed & { on: Day }>('TermLapsed', {
  evolve: () => ({ hasLapsed: true }),
  timeline: t('再免許の審査中に有効期間が満了した', 'The term ended while the renewal was undecided'),
  publish: ({ on }) => ['term-lapsed', { on }],
});

export const Expired = LICENCE.event<Dated & Timed>('LicenceExpired', {
  evolve: endedAs('expired'),
  timeline: t('免許の有効期間が満了した', 'Expired'),
  publish: ({ on }) => ['expired', { on }],
});

const END_OF_TERM = '免許の有効期間が満了したため（電波法13条） / The term ended (Radio Act, article 13)';

// No provision keeps a licence alive while its renewal is undecided. That the channel is kept is the project's reading.
LICENCE.owes(({ ending, issue, renewal, hasLapsed }) => {
  if (ending || !issue) return [];
  const { expiresOn } = issue.term;
  const on = addDays(expiresOn, 1);
  const effectiveAt = startOf(on);
  if (!renewal) return [{ on, event: Expired({ on, reason: END_OF_TERM, effectiveAt }) }];
  const warning = hasLapsed
    ? t(
        '有効期間が満了したため、再免許までは運用できません。チャンネルは確保されています。',
        'The term has ended, so the station may not operate until it is renewed. Its channel is kept.',
      )
    : t(
        `${expiresOn} までに処分されないと、その翌日から再免許までは運用できません。`,
        `Unless it is decided by ${expiresOn}, the station may not operate from the next day until it is.`,
      );
  return [
    !hasLapsed && { on, event: TermLapsed({ on, effectiveAt }) },
    {
      kind: 'renewal',
      group: 'renewal',
      title: t('再免許の処分', 'Decide a renewal'),
      act: 'renewal-decision',
      dueOn: expiresOn,
      warning,
    },
    { kind: 'renewal_pending', title: t('再免許の処分を待つ', 'Await the decision on renewal'), warning },
  ];
});

export const DecideRenewal = act(LICENCE, {
  name: 'DecideRenewal',
  path: 'renewal-decision',
  order: 70,
  article: '免許手続規則19条',
  by: ['examiner'],
  title: t('再免許の処分', 'Decide the renewal'),
  consequence: t(
    '認めると、現在の有効期間に続く（満了後であれば本日からの）新しい免許を与えます。拒否すると、免許は現在の有効期間で終わります。',
    'A grant gives a new term that follows the old, or starts today if the old has ended. After a refusal, the licence ends with its term.',
  ),
  input: RenewalDecisionDto,
  example: { granted: true, reason: '引き続き審査基準に適合している。' },
  when: ({ renewal }) => renewal !== null,
  consult: async ({ id }, services) => ({ openCases: await services.get(StationCases).openAgainst(id) }),
  skips: (_, { granted, findings }) => [granted && documentSkipped(findings)],
  decide(licence, { granted, reason, findings = [] }, scene) {
    const { criteria, needsReview } = renewalReviewOf(licence, scene.openCases);
    if (!granted) {
      // Programs may send a refusal the findings of a grant, which it has no use for.
      const against = findings.filter(({ accepted }) => !accepted);
      if (against.length === 0) return [RenewalRefused({ on: scene.today, reason })];
      requireWellFounded(licence, findings, needsReview);
      return [RenewalRefused({ on: scene.today, reason, findings, reasons: reasonsFrom(against) })];
    }
    requireQualified(criteria);
    checkFindings(licence, findings, needsReview);
    const startsOn = licence.hasLapsed ? scene.today : addDays(licence.issue!.term.expiresOn, 1);
    const term = newTerm(licence, { startsOn, requestedExpiresOn: licence.renewal!.requestedExpiresOn }, scene);
    return [Renewed({ ...term, reason, findings })];
  },
});
