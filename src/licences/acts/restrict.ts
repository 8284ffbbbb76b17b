import { act, step } from '../../acts/index.js';
import { EMISSION_ALIASES } from '../../forms/radar-fields.js';
import { Day, Num, OneOfList, Text } from '../../platform/input/fields.js';
import { invalid, type Fault } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { publishedRestriction } from '../../published/shapes.js';
import { addDays, startOf } from '../../rules/calendar.js';
import { EMISSION_TYPES, type EmissionType } from '../../rules/station.js';
import { LICENCE } from '../kind.js';
import type { Licence, Restriction, Timed } from '../licence.js';
import { AdverseActDto, carriedOut, hearingSkipped, type Proposed } from '../proposals.js';

const MOST_RESTRICTIONS = 50;
const optional = true;

class RestrictionDto extends AdverseActDto {
  @Text({
    optional,
    label: t('運用許容時間', 'Operating hours'),
    hint: t('運用してよい時間です。', 'When it may still operate.'),
  })
  operatingHours?: string;
  @OneOfList(EMISSION_TYPES, {
    optional,
    aliases: EMISSION_ALIASES,
    min: 1,
    max: 2,
    label: t('使用できる電波の型式', 'Emissions'),
    hint: t('引き続き使用してよいものです。', 'Those that may still be used.'),
  })
  emissionTypes?: EmissionType[];
  @Num({
    optional,
    above: 0,
    max: 400,
    label: t('空中線電力の上限', 'Power limit'),
    unit: 'W',
    hint: t('指定された電力より小さい値です。', 'Under the licensed power.'),
  })
  maxPowerW?: number;
  @Day({
    optional,
    label: t('制限の最終日', 'Last day'),
    hint: t('省略すると、解除するまで続きます。', 'Until lifted when left out.'),
  })
  until?: string;
}

export const withoutRestriction = ({ id }: { id: string }, { restrictions }: Licence): Partial<Licence> => ({
  restrictions: restrictions.filter((restriction) => restriction.id !== id),
});

export const RestrictionImposed = LICENCE.event<Restriction & Proposed>('RestrictionImposed', {
  evolve: ({ proposalId, ...restriction }, licence, { at }) => ({
    restrictions: [...licence.restrictions, restriction],
    restrictionIds: [...licence.restrictionIds, restriction.id],
    ...carriedOut(licence, { proposalId }, at),
  }),
  timeline: t('運用を制限した', 'Imposed a restriction'),
  publish: (restriction) => [
    'restriction-imposed',
    { restrictionId: restriction.id, proposalId: restriction.proposalId, ...publishedRestriction(restriction) },
  ],
});

export const RestrictionEnded = LICENCE.event<Timed & { id: string }>('RestrictionEnded', {
  evolve: withoutRestriction,
  timeline: t('制限の期間が終わった', 'A restriction ended'),
  publish: ({ id, effectiveAt }) => ['restriction-ended', { restrictionId: id, effectiveAt }],
});

LICENCE.owes(({ restrictions }) =>
  restrictions.map(({ id, until }) => {
    const on = until && addDays(until, 1);
    return on ? { on, event: RestrictionEnded({ id, effectiveAt: startOf(on) }) } : null;
  }),
);

/** Others go on protecting the station at its licensed figures, to which it may return. */
export const RestrictLicence = act(LICENCE, {
  name: 'RestrictLicence',
  path: 'restrictions',
  order: 130,
  article: '76条1項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('運用の制限', 'Restrict hours, frequency or power'),
  consequence: t(
    'この無線局は、制限の範囲内でだけ運用できます。',
    'The station may operate only within the restriction.',
  ),
  input: RestrictionDto,
  example: { maxPowerW: 100, reason: '混信を与えたため' },
  when: ({ restrictions }) => restrictions.length < MOST_RESTRICTIONS,
  skips: (licence, input, { today }) => [hearingSkipped(licence, 'restriction', input, today)],
  decide(licence, restriction, { today, freshId }) {
    const faults = [...faultsOf(restriction, licence, today)];
    if (faults.length > 0) throw invalid(faults);
    return [RestrictionImposed({ id: freshId, ...restriction })];
  },
});

/** Puts the power limit that closed a case on the licence. It enforces the licence's own condition, so needs no proposal. */
export const ImposeMeasure = step(LICENCE, {
  name: 'ImposeMeasure',
  decide: ({ ending, restrictionIds }, restriction: Restriction) =>
    ending || restrictionIds.includes(restriction.id) ? [] : [RestrictionImposed(restriction)],
});

function* faultsOf(restriction: RestrictionDto, { particulars }: Licence, today: string): Iterable<Fault> {
  const { operatingHours, emissionTypes, maxPowerW, until } = restriction;
  const { emissions } = particulars.transmitter;
  const licensedW = Math.max(...emissions.map(({ peakPowerW }) => peakPowerW));
  if (!operatingHours && !emissionTypes && !maxPowerW) {
    yield {
      pointer: '',
      detail: t(
        '運用許容時間、電波の型式、空中線電力のいずれかを制限してください。',
        'must restrict the hours, the emissions or the power',
      ),
    };
  }
  if (emissionTypes?.some((kept) => !emissions.some(({ type }) => type === kept))) {
    yield {
      pointer: '/emissionTypes',
      detail: t('免許で指定された型式から選んでください。', 'must name only emissions of the licence'),
    };
  }
  if (maxPowerW && maxPowerW >= licensedW) {
    yield {
      pointer: '/maxPowerW',
      detail: t(`指定された ${licensedW} W より小さい値にしてください。`, `must be under the licensed ${licensedW} W`),
    };
  }
  if (until && until < today)
    yield { pointer: '/until', detail: t(`${today} 以降の日付にしてください。`, `must be ${today} or later`) };
}
