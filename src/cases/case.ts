import { FileKind, type FileRecords, type Signature } from '../acts/index.js';
import { LICENCE, type Restriction } from '../licences/index.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { t, type Words } from '../platform/words.js';
import type { PublishedCaseEvents } from '../published/events.js';
import type { Day } from '../rules/calendar.js';
import type { Bilingual, Candidate, Link } from '../rules/screening-result.js';

/** 注1: a general-purpose station that exceeds the limit at a high-performance radar. */
export interface Breach {
  stationId: string;
  /** Null for a station that is licensed elsewhere. */
  licenceId: string | null;
  radarId: string;
  link: Link;
  /** Either would clear it: the first usable channel, or the largest power on the present one. Null where none does. */
  clearance: { candidate: Candidate | null; maxPowerW: number | null };
  message: Bilingual;
}

/** 注2: a report of interference to CS broadcast reception. */
export interface CsReport {
  stationId: string;
  licenceId: string | null;
  description: string;
  location?: string;
  observedOn?: Day;
}

export interface Measure {
  measure:
    | 'power_limit'
    | 'station_changed'
    | 'radar_changed'
    | 'coordination'
    | 'sector_blanking'
    | 'receiver_remedy'
    | 'no_interference'
    | 'other';
  /** With `power_limit`. It becomes a restriction on the licence. */
  maxPowerW?: number;
  /** The ids of the case's documents that show it, such as a consent. */
  documents?: string[];
  reason: string;
}

export const MEASURES: Record<Measure['measure'], Words> = {
  power_limit: t('空中線電力の制限', 'A power limit'),
  station_changed: t('無線局の変更又は廃止', 'The station changed or closed'),
  radar_changed: t('高性能型気象レーダー側の変更又は廃止', 'The radar changed or was retired'),
  coordination: t('免許人間の調整', "The other licensee's consent"),
  sector_blanking: t('特定方向への発射の停止', 'Sector blanking'),
  receiver_remedy: t('受信側での対策', 'A remedy at the receiver'),
  no_interference: t('妨害がないことの確認', 'No interference was found'),
  other: t('その他の措置', 'Another measure'),
};

/** These claim to bring a 注1 link within its limit, which can be checked. The others rest on the examiner's word. */
export const isComputable = ({ measure }: Measure): boolean =>
  measure === 'power_limit' || measure === 'station_changed' || measure === 'radar_changed';

export type Grounds = ({ note: '注1' } & Breach) | ({ note: '注2' } & CsReport);

export type Case = Grounds &
  FileRecords & {
    id: string;
    revision: number;
    status: 'open' | 'closed';
    openedAt: string;
    closure: (Measure & Signature) | null;
  };

export const powerLimitOf = ({ id, note, closure }: Case): Restriction | undefined =>
  closure?.maxPowerW ? { id, maxPowerW: closure.maxPowerW, reason: `${note}: ${closure.reason}` } : undefined;

export const CASE_STATES = { open: t('対応中', 'Open'), closed: t('措置済み', 'Closed') };

export const CASE = new FileKind<Case, PublishedCaseEvents, Case>({
  name: 'case',
  title: t('事案', 'Case'),
  tag: 'Cases',
  returns: 'Case',
  readers: ['registrar'],
  isOpen: ({ status }) => status === 'open',
  standing: ({ status }) => CASE_STATES[status],
  index: ({ stationId, status, note }) => ({ stationId, status, keys: [note] }),
  // The station may have been adopted since the case was opened.
  view: async (file, _, services) => ({
    ...file,
    licenceId: file.licenceId ?? (await services.get(Aggregates).find(LICENCE, file.stationId))?.id ?? null,
  }),
});

// A licensee sees the cases against the stations that it holds now.
CASE.keeper = LICENCE;
