import type { Tariff } from './schedule.js';

const FIRST = { from: '2025-10-01', until: '2026-09-30', source: '電波法関係手数料令（2025-10-01 施行）' };
const SECOND = { from: '2026-10-01', source: '電波法関係手数料令（2026-10-01 施行）' };
const INFERRED = { ...SECOND, source: '電波法関係手数料令（2026-10-01 施行と推定 / inferred）' };
const ON_PAPERS = { kind: 'completion_inspection', byRegisteredInspector: true } as const;

/** What was found in the law. The fees for an application and a renewal from 2026-10-01 were not. */
export const KNOWN_TARIFFS: readonly Tariff[] = [
  { ...FIRST, kind: 'application', medium: 'paper', amountYen: 14_500 },
  { ...FIRST, kind: 'application', medium: 'electronic', amountYen: 9200 },
  { ...FIRST, kind: 'renewal', medium: 'paper', amountYen: 5500 },
  { ...FIRST, kind: 'renewal', medium: 'electronic', amountYen: 3350 },
  { ...FIRST, kind: 'completion_inspection', amountYen: 100_400 },
  { ...FIRST, ...ON_PAPERS, medium: 'paper', amountYen: 2550 },
  { ...FIRST, ...ON_PAPERS, medium: 'electronic', amountYen: 2450 },
  // The base amount, and that for one transmitter.
  { ...FIRST, kind: 'change_inspection', amountYen: 24_600 + 12_700 },
  { ...FIRST, kind: 'periodic_inspection', amountYen: 50_700 },

  { ...SECOND, kind: 'completion_inspection', amountYen: 107_300 },
  { ...SECOND, ...ON_PAPERS, medium: 'paper', amountYen: 2700 },
  { ...SECOND, ...ON_PAPERS, medium: 'electronic', amountYen: 2600 },
  { ...INFERRED, kind: 'change_inspection', amountYen: 28_200 + 13_700 },
  { ...INFERRED, kind: 'periodic_inspection', amountYen: 56_700 },

  {
    kind: 'spectrum_use',
    from: '2025-10-01',
    amountYen: 17_700,
    source: '電波法別表第六 九の項（要確認 / to be confirmed by the office）',
  },
];
