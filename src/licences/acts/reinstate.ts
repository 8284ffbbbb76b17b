import { act, step, type Scene, type Services } from '../../acts/index.js';
import { CallNames, callNameTaken, isTaken, requireDeadline } from '../../applications/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Day, Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { conflict, invalidAt, type Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { publishedAssignment } from '../../published/shapes.js';
import { filingDeadline, monthsAfter } from '../../rules/calendar.js';
import type { Assignment } from '../../rules/screening-result.js';
import type { BandEvent } from '../../spectrum/index.js';
import { formerHoldOf, type FormerHold } from '../former-hold.js';
import { LICENCE } from '../kind.js';
import type { Licence, Obstacle, Reinstatement, ReinstatementOrder, Restriction } from '../licence.js';
import { StationCases } from '../station-cases.js';
import { obstacleIn, returning } from '../way-back.js';
import { RestrictionImposed } from './restrict.js';

/** The time that a reinstated licensee is given, where its own ran out meanwhile. */
const MONTHS_TO_COMPLETE = 3;
const MONTHS_TO_RENEW = 1;

class ReinstatementDto extends ReasonDto {
  @Day({
    optional: true,
    label: t('新しい工事落成の期限', 'New completion deadline'),
    hint: t(
      '落成前の無線局にだけ指定します。省略すると、従前の期限が過ぎていれば3か月後になります。',
      'Only for a station that is not yet built. When left out, three months from today if the old one has passed.',
    ),
  })
  completionDeadline?: string;
  @Text({
    optional: true,
    label: t('新しい識別信号', 'New call name'),
    hint: t('従前のものが他の無線局に指定されているときに必要です。', 'Needed if another station has the old one now.'),
  })
  callName?: string;
}

export const ReinstatementOrdered = LICENCE.event<ReinstatementOrder>('ReinstatementOrdered', {
  evolve: (order) => ({ reinstating: order }),
  timeline: t('免許の回復を決定した', 'Decided to reinstate the licence'),
  publish: ({ on }) => ['reinstatement-ordered', { on }],
});

export const ReinstatementFailed = LICENCE.event<Obstacle>('ReinstatementFailed', {
  evolve: (obstacle, { reinstating, givenUpHoldIds }) => ({
    reinstating: { ...reinstating!, obstacle },
    givenUpHoldIds: [...givenUpHoldIds, reinstating!.holdId],
  }),
  timeline: ({ why }) => t(`免許を回復できなかった。${why.ja}`, `The licence could not be reinstated. ${why.en}`),
  publish: ({ blockedBy }) => ['reinstatement-failed', { blockedBy }],
});

type Resumption = ReinstatementOrder & Reinstatement & { assignment: Assignment; renewalClosesOn?: string };

export const Reinstated = LICENCE.event<Resumption>('LicenceReinstated', {
  evolve({ on, reason, setAside, holdId, callName, completionDeadline, renewalClosesOn }, licence) {
    const { interrupted, issue, reinstatements } = licence;
    const { suspension, restrictions, completion } = interrupted!;
    return {
      ...interrupted,
      holdId,
      callName,
      completionDeadline,
      // A measure whose time ran out meanwhile stays over, and a permitted change went with its hold.
      suspension: suspension && suspension.until >= on ? suspension : null,
      restrictions: restrictions.filter(({ until = on }) => until >= on),
      completion: issue ? null : completion,
      hasLapsed: issue !== null && issue.term.expiresOn < on,
      issue: issue && {
        ...issue,
        renewalWindow: { ...issue.renewalWindow, closesOn: renewalClosesOn ?? issue.renewalWindow.closesOn },
      },
      sharesCallName: false,
      ending: null,
      interrupted: null,
      reinstating: null,
      reinstatements: [...reinstatements, { on, reason, setAside }],
    };
  },
  timeline: t('免許を回復した', 'Reinstated'),
  publish: ({ on, setAside, assignment }) => [
    'reinstated',
    { on, setAside: setAside.status, assignment: publishedAssignment(assignment) },
  ],
});

interface Surroundings {
  former: FormerHold;
  namesakes: string[];
  /** Those that closed its cases. One may have closed while there was no licence to put it on. */
  powerLimits: Restriction[];
}

async function surroundingsOf(licence: Licence, callName: string, services: Services): Promise<Surroundings> {
  return {
    former: await formerHoldOf(licence, services),
    namesakes: await services.get(CallNames).stationsCalled(callName),
    powerLimits: await services.get(StationCases).powerLimitsOf(licence.id),
  };
}

const limitsOwed = ({ restrictionIds }: Licence, { powerLimits }: Surroundings): Restriction[] =>
  powerLimits.filter(({ id }) => !restrictionIds.includes(id));

const obstacleTo = (licence: Licence, scene: Scene & Surroundings): Obstacle | undefined =>
  obstacleIn(scene, scene.former, [...licence.interrupted!.restrictions, ...limitsOwed(licence, scene)]);

const refusalFor = ({ why, blockedBy }: Obstacle): Problem => conflict(why, { blockedBy });

export const isReinstating = ({ reinstating }: Licence): boolean => reinstating !== null && !reinstating.obstacle;

/** An expiry is no decision. It is undone only for a renewal whose refusal a ruling has set aside. */
const canBeSetAside = ({ ending, interrupted }: Licence): boolean =>
  ending !== null && (ending.status !== 'expired' || interrupted!.renewal !== null);

const hasOutlivedTerm = ({ issue, interrupted }: Licence, today: string): boolean =>
  issue !== null && issue.term.expiresOn < today && !interrupted!.renewal;

/**
 * It only records the decision; `TakeChannelBack` then goes through the ledger, so a crash cannot leave a hold that no
 * licence will take up.
 */
export const ReinstateLicence = act(LICENCE, {
  name: 'ReinstateLicence',
  path: 'reinstatement',
  order: 170,
  tag: 'Supervision',
  by: ['examiner'],
  title: t('免許の回復', 'Reinstate'),
  consequence: t(
    '取消し、11条の拒否又は廃止を取り消し、従前のチャンネル、有効期間、制限で免許を回復します。許容値を超える干渉が生じるときは回復できません。',
    'A revocation, a refusal under article 11 or a closure is set aside. The licence has its channel, term and restrictions again, unless a link would be over its limit.',
  ),
  notes: 'A 409 names the stations in the way in `blockedBy`.',
  input: ReinstatementDto,
  example: { reason: '別の無線局と取り違えて処分したため' },
  afterEnd: true,
  when: (licence, today) =>
    canBeSetAside(licence) && !hasOutlivedTerm(licence, today) && !licence.change && !isReinstating(licence),
  whyNot: (licence) =>
    licence.ending && licence.issue && !licence.change && !isReinstating(licence)
      ? t(
          `有効期間が ${licence.issue.term.expiresOn} に満了しているため、新たな免許の申請が必要です。`,
          `Its term ended on ${licence.issue.term.expiresOn}, so it needs a new application.`,
        )
      : undefined,
  consult: (licence, services, body) =>
    surroundingsOf(licence, parse(ReinstatementDto, body).callName ?? licence.callName, services),
  decide(licence, { reason, callName = licence.callName, completionDeadline }, scene) {
    const { today: on, freshId: holdId } = scene;
    const deadline = deadlineFor(licence, completionDeadline, on);
    const obstacle = obstacleTo(licence, scene);
    if (obstacle) throw refusalFor(obstacle);
    if (isTaken(callName, licence.id, scene.namesakes, scene.band)) throw callNameTaken();
    return [ReinstatementOrdered({ on, reason, holdId, callName, completionDeadline: deadline })];
  },
  answer({ reinstating }) {
    if (reinstating?.obstacle) throw refusalFor(reinstating.obstacle);
    return undefined;
  },
});

export const TakeChannelBack = step<Licence, object, void, Partial<Surroundings>>(LICENCE, {
  name: 'TakeChannelBack',
  usesLedger: true,
  consult: async (licence, services) =>
    isReinstating(licence) ? surroundingsOf(licence, licence.reinstating!.callName, services) : {},
  decide(licence, _, facts) {
    if (!isReinstating(licence)) return [];
    const scene = facts as Scene & Surroundings;
    const { id: stationId, reinstating, ending, assignment } = licence;
    const { holdId, callName } = reinstating!;
    const { band, today, former } = scene;
    const resumed = [
      Reinstated({
        ...reinstating!,
        on: today,
        setAside: ending!,
        assignment,
        renewalClosesOn: renewalReopened(licence, today),
      }),
      ...limitsOwed(licence, scene).map(RestrictionImposed),
    ];
    // An attempt that failed after reserving has left the hold, and others have been kept off since.
    if (band.holdsOf(stationId).some(({ id }) => id === holdId)) return resumed;

    const nameTaken = isTaken(callName, stationId, scene.namesakes, band) && {
      why: t('識別信号が他の無線局と重複しています。', 'Another station has its call name.'),
      blockedBy: [],
    };
    const obstacle = obstacleTo(licence, scene) ?? nameTaken;
    if (obstacle) return [ReinstatementFailed(obstacle)];
    const { applicationId, madeForRevision, isAdopted } = former.hold;
    const hold = { holdId, applicationId, madeForRevision, station: returning(former, band), isAdopted };
    const claims: BandEvent[] = [
      { type: 'ChannelHeld', data: { ...hold, isRestored: true } },
      { type: 'HoldConfirmed', data: { holdId, stationId, callName } },
    ];
    return [...claims, ...resumed];
  },
});

/** The timer of 11条 must not end the licence again at once. */
function deadlineFor(
  { issue, interrupted, completionDeadline }: Licence,
  given: string | undefined,
  today: string,
): string {
  const isBeingBuilt = !issue && !interrupted!.completion;
  if (!given)
    return isBeingBuilt && completionDeadline < today ? monthsAfter(today, MONTHS_TO_COMPLETE) : completionDeadline;
  if (!isBeingBuilt) {
    throw invalidAt(
      '/completionDeadline',
      t('落成前の無線局にだけ指定できます。', 'is only for a station that is not yet built'),
    );
  }
  requireDeadline('/completionDeadline', given, today);
  return given;
}

/** The licensee could not apply for renewal while the licence had ended. The window never reaches past the term. */
function renewalReopened({ issue, ending, interrupted }: Licence, today: string): string | undefined {
  if (!issue || interrupted!.renewal || issue.renewalWindow.closesOn < ending!.on) return undefined;
  const [closesOn] = [filingDeadline(monthsAfter(today, MONTHS_TO_RENEW)), issue.term.expiresOn].sort();
  return closesOn > issue.renewalWindow.closesOn ? closesOn : undefined;
}
