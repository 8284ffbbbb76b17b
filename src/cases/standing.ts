import { Injectable } from '@nestjs/common';
import { Files } from '../acts/index.js';
import type { CaseStanding, OpenCase, Restriction, StationCases } from '../licences/index.js';
import { systemContext } from '../platform/log/command-context.js';
import { Sagas } from '../platform/work/sagas.js';
import { CASE, MEASURES, powerLimitOf, type Case } from './case.js';
import { PROTECTION } from './protection.saga.js';

const radarOf = (file: Case): string | undefined => (file.note === '注1' ? file.radarId : undefined);

/** Measures that leave the station nothing to keep to. */
const SPENT = ['station_changed', 'radar_changed', 'no_interference', 'receiver_remedy'];

/** `cases` are one station's, oldest first. `restrictionIds` are those in force, for a station that is licensed here. */
export function caseStandingOf(cases: readonly Case[], restrictionIds?: readonly string[]): CaseStanding {
  const openCases = cases
    .filter(({ closure }) => !closure)
    .map((file) => ({ id: file.id, note: file.note, radarId: radarOf(file) }));
  const measures = cases.flatMap((file, index) => {
    const { id: caseId, note, closure } = file;
    if (!closure || SPENT.includes(closure.measure)) return [];
    const { measure, maxPowerW } = closure;
    // A later case at the same radar shows that the measure no longer answered.
    const isOvertaken = note === '注1' && cases.slice(index + 1).some((later) => radarOf(later) === file.radarId);
    const stands = measure === 'power_limit' ? (restrictionIds?.includes(caseId) ?? true) : !isOvertaken;
    return stands ? { caseId, note, measure, title: MEASURES[measure], maxPowerW } : [];
  });
  return { openCases, measures };
}

@Injectable()
export class CasesOfStations implements StationCases {
  constructor(
    private readonly files: Files,
    private readonly sagas: Sagas,
  ) {}

  async standingOf(stationId: string, restrictionIds: string[]): Promise<CaseStanding> {
    return caseStandingOf(await this.files.matching(CASE, { stationId }), restrictionIds);
  }

  async powerLimitsOf(stationId: string): Promise<Restriction[]> {
    return (await this.files.latest(CASE, { stationId })).flatMap((file) => powerLimitOf(file) ?? []);
  }

  async openAgainst(stationId: string): Promise<OpenCase[]> {
    await this.sagas.advance(PROTECTION, stationId, systemContext());
    return caseStandingOf(await this.files.latest(CASE, { stationId })).openCases;
  }
}
