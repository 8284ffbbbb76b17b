import type { Condition } from '../applications/index.js';
import {
  awaitsRenewal,
  LICENCE_STATUSES,
  statusOf,
  type Authorisation,
  type Licence,
  type LicenceStatus,
  type MeasureInForce,
  type OpenCase,
  type Restriction,
} from '../licences/index.js';
import { asStation } from '../rules/as-station.js';
import { bureauOf } from '../rules/bureaus.js';
import type { Day } from '../rules/calendar.js';
import type { Applicant } from '../rules/particulars.js';
import { ruleBookByVersion } from '../rules/rule-book.js';
import type { Assignment } from '../rules/screening-result.js';
import type { Site, Station } from '../rules/station.js';

/** An incumbent is `in_service` or `retired`; a station granted here has the status of its licence. */
export const STATION_STATUSES: readonly StationStatus[] = ['in_service', 'retired', ...LICENCE_STATUSES];

export type StationStatus = 'in_service' | 'retired' | LicenceStatus;

export function holdsFrequencies({ status, awaitingRenewal = false }: RegisterEntry): boolean {
  return awaitingRenewal || ['in_service', 'provisional', 'licensed', 'suspended'].includes(status);
}

/** One station of the register. The optional fields from `licenseeKind` on belong to stations granted here. */
export interface RegisterEntry extends Omit<Station, 'coordinations'> {
  origin: 'incumbent' | 'granted';
  status: StationStatus;
  bureau?: string;
  assignment: Assignment | null;
  conditions: Condition[];
  licenceId: string | null;
  /** The 注1 and 注2 cases against it, and the measures that closed others and still bind it. Left out when there are none. */
  openCases?: OpenCase[];
  measures?: MeasureInForce[];
  licenseeKind?: Applicant['kind'];
  address?: string;
  licenceNumber?: string;
  /** When its paper licence was entered here. It was an incumbent until then. */
  adoptedAt?: string;
  callName?: string;
  expiresOn?: Day;
  /** It expired while a timely renewal was undecided. It may not operate, and keeps its channel. */
  awaitingRenewal?: boolean;
  emissionStopped?: boolean;
  restrictions?: Omit<Restriction, 'id' | 'reason'>[];
  /** A permitted change that awaits inspection. It is protected too. */
  permittedChange?: { site: Site; assignment: Assignment };
}

/** What 電波法25条 publishes. */
export interface PublicEntry extends Pick<
  RegisterEntry,
  'id' | 'class' | 'status' | 'bureau' | 'assignment' | 'expiresOn'
> {
  /** Null for an individual, and for an incumbent whose licensee may be one. */
  licensee: string | null;
  site: { prefecture?: string; municipality?: string };
  centreFrequencyMhz: number;
  emissions: Omit<Station['emissions'][number], 'spectrum'>[];
  conditions: Condition[];
}

export function incumbentEntry(station: Station): RegisterEntry {
  const bureau = bureauOf(station.site.prefecture)?.name;
  return {
    ...station,
    origin: 'incumbent',
    status: 'in_service',
    bureau,
    assignment: null,
    conditions: [],
    licenceId: null,
  };
}

export function licenceEntry(licence: Licence): RegisterEntry {
  const { id, particulars, assignment, conditions, callName, issue, change } = licence;
  return {
    ...stationOf(id, licence),
    origin: 'granted',
    status: statusOf(licence),
    bureau: bureauOf(particulars.site.prefecture)?.name,
    assignment,
    conditions,
    licenceId: id,
    licenseeKind: particulars.applicant.kind,
    address: particulars.applicant.address,
    licenceNumber: issue?.licenceNumber,
    adoptedAt: licence.adoption?.at,
    callName,
    expiresOn: issue?.term.expiresOn,
    ...(awaitsRenewal(licence) && { awaitingRenewal: true }),
    emissionStopped: licence.emissionStop !== null,
    restrictions: licence.restrictions.map(({ id, reason, ...limits }) => limits),
    ...(change?.permitted && {
      permittedChange: { site: change.permitted.particulars.site, assignment: change.permitted.assignment },
    }),
  };
}

/** Names each field, so that one added to the register later is withheld until someone decides otherwise. */
export function publicEntry(entry: RegisterEntry): PublicEntry {
  const isBody = entry.licenseeKind ? entry.licenseeKind !== 'individual' : entry.class === 'high_performance';
  return {
    id: entry.id,
    class: entry.class,
    status: entry.status,
    licensee: isBody ? entry.licensee : null,
    bureau: entry.bureau,
    site: { prefecture: entry.site.prefecture, municipality: entry.site.municipality },
    centreFrequencyMhz: entry.centreFrequencyMhz,
    emissions: entry.emissions.map(({ type, frequencyMhz, peakPowerW }) => ({ type, frequencyMhz, peakPowerW })),
    assignment: entry.assignment,
    // An examiner's own wording could give away the site.
    conditions: entry.conditions.filter(({ code }) => code.startsWith('注')),
    expiresOn: entry.expiresOn,
  };
}

function stationOf(id: string, { particulars, assignment, ruleBook }: Authorisation): Omit<Station, 'coordinations'> {
  const { coordinations, ...station } = asStation(id, particulars, assignment, [], ruleBookByVersion(ruleBook)!);
  return station;
}
