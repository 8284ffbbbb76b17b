import { step, type Scene } from '../../acts/index.js';
import type { DomainEvent } from '../../platform/log/event-schemas.js';
import { t } from '../../platform/words.js';
import { addDays, filingDeadline } from '../../rules/calendar.js';
import type { Outcome } from '../../rules/screening-result.js';
import type { Station } from '../../rules/station.js';
import { stationToHold, unmetCriteria, type Band, type BandEvent, type Screening } from '../../spectrum/index.js';
import { movedTo, type Application } from '../application.js';
import { APPLICATION } from '../kind.js';
import { stationsBehind, unnamedBlockers } from '../overtaken.js';
import { ChannelAssigned } from './assign-channel.js';
import { attachNotes } from './attach-condition.js';
import { CorrectionRequested } from './request-correction.js';

const idsOf = ({ criteria }: Screening, wanted: Outcome): string[] =>
  criteria.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);

interface ScreenedData {
  screening: Screening;
  /** Null when a criterion is not met. Any earlier hold is given up. */
  holdId: string | null;
  /** Stations that the screening does not name, though their leaving may free a better channel. */
  alsoRestsOn?: string[];
}

export const Screened = APPLICATION.event<ScreenedData>('ApplicationScreened', {
  evolve: ({ screening, holdId, alsoRestsOn = [] }) => ({
    screening,
    holdId,
    restsOn: { stationIds: [...stationsBehind(screening), ...alsoRestsOn], ledgerRevision: screening.ledgerRevision },
    screeningDue: false,
    assignment: null,
  }),
  timeline: ({ holdId }) =>
    holdId
      ? t('審査の結果、不適合の項目はなかった', 'Screened: no criterion is unmet')
      : t('審査の結果、不適合の項目があった', 'Screened: a criterion is not met'),
  publish: ({ screening }) => [
    'screened',
    {
      screeningId: screening.id,
      ruleBook: screening.ruleBook,
      notMet: idsOf(screening, 'not_met'),
      needsReview: idsOf(screening, 'needs_review'),
    },
  ],
});

export const DecisionRequested = APPLICATION.event<{ screeningId: string }>('DecisionRequested', {
  evolve: () => movedTo('awaiting_decision'),
  timeline: t('処分待ちになった', 'Ready for a decision'),
  publish: ({ screeningId }) => ['awaiting-decision', { screeningId }],
});

/** Screens, reserves, assigns, and attaches 注1 and 注2. The file takes it in one append, so no channel is ever without its notes. */
export const ScreenApplication = step(APPLICATION, {
  name: 'ScreenApplication',
  usesLedger: true,
  decide(application, _: void, scene) {
    if (application.status !== 'submitted') return [];
    if (!application.screeningDue) return readyForDecision(application, application.screening!);
    const { band, surveyor, today, policy } = scene;
    const screening = surveyor.screen(application, band);
    const station = stationToHold(application, screening, surveyor.ruleBook);
    if (!station) {
      const deadline = filingDeadline(addDays(today, policy.correctionDays));
      return [
        Screened({ screening, holdId: null }),
        CorrectionRequested({ deadline, criteria: unmetCriteria(screening) }),
      ];
    }
    const [holdId, ...held] = reserve(application, station, screening, scene);
    const alsoRestsOn = unnamedBlockers(application, screening, scene);
    return [
      ...held,
      Screened({ screening, holdId, ...(alsoRestsOn.length > 0 && { alsoRestsOn }) }),
      ...readyForDecision({ ...application, assignment: null }, screening),
    ];
  },
});

function readyForDecision(application: Application, { id, assignment }: Screening): DomainEvent[] {
  const assigned = application.assignment ? [] : [ChannelAssigned(assignment!)];
  const { doubt } = application;
  const next = doubt ? CorrectionRequested({ ...doubt, isDoubt: true }) : DecisionRequested({ screeningId: id });
  return [...assigned, ...attachNotes(application), next];
}

function reserve(
  application: Application,
  station: Station,
  { displaces }: Screening,
  { band, freshId: holdId }: Scene,
): [holdId: string, ...BandEvent[]] {
  const leftOver = holdLeftOver(application, station, band);
  if (leftOver && !displaces?.length) return [leftOver];
  const hold = { holdId, applicationId: application.id, madeForRevision: application.revision, station };
  return [holdId, { type: 'ChannelHeld', data: { ...hold, ...(displaces?.length && { displaces }) } }];
}

/** An attempt that failed after reserving has left a hold, which serves again if the result is the same. */
function holdLeftOver({ id, revision }: Application, station: Station, band: Band): string | undefined {
  const own = band.holdsOf(station.id).filter((hold) => hold.applicationId === id && hold.madeForRevision === revision);
  return own.find((hold) => !hold.displacedBy && JSON.stringify(hold.station) === JSON.stringify(station))?.id;
}
