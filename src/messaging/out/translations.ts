import type { ApplicationEvent } from '../../applications/events.js';
import type { CaseEvent } from '../../cases/case.js';
import type { LicenceEvent } from '../../licences/events.js';
import type { DomainEvent } from '../../platform/log/event-schemas.js';
import type { SealEvent } from '../../proof/seal.js';
import type { CriterionResult, Outcome } from '../../rules/screening-result.js';
import type { BandEvent } from '../../spectrum/events.js';
import type {
  PublishedApplicationEvents,
  PublishedCaseEvents,
  PublishedLicenceEvents,
  PublishedTerm,
} from '../published/events.js';
import { codesOf, publishedAssignment, publishedRestriction } from './published-station.js';

type DataOf<Stored extends DomainEvent, Type> = Extract<Stored, { type: Type }>['data'];

/** For every stored type, its published name and data. A new stored type does not compile until it is listed. */
type Translations<Stored extends DomainEvent, Published> = {
  [Type in Stored['type']]: (
    data: DataOf<Stored, Type>,
  ) => { [Name in keyof Published]: [Name, Published[Name]] }[keyof Published];
};

export const OF_APPLICATIONS: Translations<ApplicationEvent, PublishedApplicationEvents> = {
  ApplicationSubmitted: ({ kind, byOrder, particulars }) => [
    'submitted',
    { kind, byOrder, prefecture: particulars.site.prefecture },
  ],
  ApplicationAmended: ({ particulars }) => ['amended', { prefecture: particulars.site.prefecture }],
  CoordinationFiled: ({ stationId, channels }) => ['coordination-filed', { withStationId: stationId, channels }],
  ChannelChosen: ({ channel, swapped }) => ['channel-chosen', { channel, swapped }],
  ScreeningReopened: ({ stationIds }) => ['screening-reopened', { becauseOf: stationIds }],
  ApplicationScreened: ({ screening: { id, ruleBook, criteria } }) => [
    'screened',
    { screeningId: id, ruleBook, notMet: idsOf(criteria, 'not_met'), needsReview: idsOf(criteria, 'needs_review') },
  ],
  CorrectionRequested: ({ deadline, criteria }) => ['correction-requested', { deadline, criteria }],
  CorrectionOverdue: ({ deadline }) => ['correction-overdue', { deadline }],
  ChannelAssigned: (assignment) => ['channel-assigned', { assignment: publishedAssignment(assignment) }],
  ConditionAttached: ({ code }) => ['condition-attached', { code }],
  DecisionRequested: ({ screeningId }) => ['awaiting-decision', { screeningId }],
  ApplicationGranted: ({ screeningId, assignment, conditions }) => [
    'granted',
    { screeningId, assignment: publishedAssignment(assignment), conditionCodes: codesOf(conditions) },
  ],
  ApplicationRefused: ({ reasons }) => ['refused', { criteria: reasons.map(({ criterion }) => criterion) }],
  ApplicationWithdrawn: () => ['withdrawn', {}],
};

export const OF_LICENCES: Translations<LicenceEvent, PublishedLicenceEvents> = {
  ProvisionalLicenceGranted: ({ assignment, conditions, completionDeadline }) => [
    'provisionally-granted',
    { assignment: publishedAssignment(assignment), conditionCodes: codesOf(conditions), completionDeadline },
  ],
  CompletionDeadlineExtended: ({ completionDeadline }) => ['completion-deadline-extended', { completionDeadline }],
  CompletionNotified: ({ on }) => ['completion-notified', { on }],
  InspectionRecorded: ({ on, passed }) => ['inspected', { on, passed }],
  LicenceIssued: (data) => ['issued', { on: data.on, licenceNumber: data.licenceNumber, ...termOf(data) }],
  LicenceRefused: ({ on }) => ['refused', { on }],
  RenewalWindowOpened: ({ opensOn, closesOn }) => ['renewal-window-opened', { opensOn, closesOn }],
  RenewalRequested: ({ on }) => ['renewal-requested', { on }],
  LicenceRenewed: (data) => ['renewed', { on: data.on, ...termOf(data) }],
  RenewalRefused: ({ on }) => ['renewal-refused', { on }],
  ChangeRequested: ({ applicationId, kind, byOrder }) => ['change-requested', { applicationId, kind, byOrder }],
  ChangePermitted: ({ applicationId, authorisation, conditions }) => [
    'change-permitted',
    { applicationId, assignment: publishedAssignment(authorisation.assignment), conditionCodes: codesOf(conditions) },
  ],
  ChangeTookEffect: ({ applicationId }) => ['change-took-effect', { applicationId }],
  ChangeDropped: ({ applicationId }) => ['change-dropped', { applicationId }],
  SuccessionRequested: ({ kind }) => ['succession-requested', { kind }],
  SuccessionRefused: ({ on }) => ['succession-refused', { on }],
  LicenceSucceeded: ({ kind, successor, conditions }) => [
    'succeeded',
    { kind, licensee: successor.kind === 'individual' ? null : successor.name, conditionCodes: codesOf(conditions) },
  ],
  EmissionStopped: ({ on }) => ['emission-stopped', { on }],
  EmissionStopLifted: ({ on }) => ['emission-stop-lifted', { on }],
  LicenceSuspended: ({ on, until }) => ['suspended', { on, until }],
  SuspensionEnded: ({ effectiveAt }) => ['suspension-ended', { effectiveAt }],
  RestrictionImposed: (data) => ['restriction-imposed', { restrictionId: data.id, ...publishedRestriction(data) }],
  RestrictionLifted: ({ id }) => ['restriction-lifted', { restrictionId: id }],
  RestrictionEnded: ({ id, effectiveAt }) => ['restriction-ended', { restrictionId: id, effectiveAt }],
  StationClosed: ({ on }) => ['closed', { on }],
  LicenceRevoked: ({ on }) => ['revoked', { on }],
  LicenceExpired: ({ on }) => ['expired', { on }],
};

export const OF_CASES: Translations<CaseEvent, PublishedCaseEvents> = {
  CaseOpened: (data) => [
    'opened',
    data.note === '注1'
      ? { note: data.note, radarId: data.radarId, marginDb: data.link.marginDb }
      : { note: data.note, observedOn: data.observedOn },
  ],
  CaseClosed: ({ measure, maxPowerW }) => ['closed', { measure, maxPowerW }],
};

/** Holds are bookkeeping: the application's and the licence's own events tell of the acts behind them. */
export const OF_THE_LEDGER: Record<BandEvent['type'], 'incumbents' | 'internal'> = {
  IncumbentsRegistered: 'incumbents',
  IncumbentRetired: 'incumbents',
  IncumbentsStaged: 'internal',
  ChannelHeld: 'internal',
  HoldConfirmed: 'internal',
  HoldReleased: 'internal',
  HolderRenamed: 'internal',
};

/** A seal is about the log, and about no station. */
export const OF_SEALS: Record<SealEvent['type'], 'internal'> = { LogSealed: 'internal' };

function idsOf(criteria: CriterionResult[], outcome: Outcome): string[] {
  return criteria.filter((criterion) => criterion.outcome === outcome).map(({ id }) => id);
}

function termOf({
  term,
  renewalWindow,
  conditions,
}: Omit<DataOf<LicenceEvent, 'LicenceRenewed'>, 'reason'>): PublishedTerm {
  return {
    startsOn: term.startsOn,
    expiresOn: term.expiresOn,
    renewalOpensOn: renewalWindow.opensOn,
    renewalClosesOn: renewalWindow.closesOn,
    conditionCodes: codesOf(conditions),
  };
}
