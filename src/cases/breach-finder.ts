import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { APPLICATION, isOpen } from '../applications/application.js';
import { LICENCE } from '../licences/evolve.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { nameOf } from '../rules/channel-plan.js';
import { clearanceFor } from '../rules/clearance.js';
import { limitedTo } from '../rules/least-change.js';
import { heldToReference } from '../rules/protection.js';
import type { Bilingual, Link } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { Band, Hold } from '../spectrum/band.js';
import { Surveyor } from '../spectrum/surveyor.js';
import type { Breach } from './case.js';

interface Excess {
  station: Station;
  licenceId: string | null;
  radar: Station;
  link: Link;
}

/** Works out what incumbents that enter the band, or change, mean for the stations already in it. */
@Injectable()
export class BreachFinder {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly surveyor: Surveyor,
  ) {}

  /** The holds that `newcomers` may have broken. It errs toward too many, by taking no credit for declared figures. */
  async holdsAtRisk(holds: readonly Hold[], newcomers: Station[]): Promise<Hold[]> {
    const { ruleBook } = this.surveyor;
    const atRisk: Hold[] = [];
    for (const hold of holds) {
      if (this.surveyor.conflictsOf(heldToReference(hold.station, ruleBook), newcomers).length > 0) atRisk.push(hold);
      await nextTurn();
    }
    return atRisk;
  }

  /** Every granted one of `holds`, and every general-purpose one of `incumbents`, over the limit at a newcomer. */
  async *excesses(holds: Hold[], incumbents: Station[], newcomers: Station[]): AsyncGenerator<Excess> {
    const radars = newcomers.filter((station) => station.class === 'high_performance');
    if (radars.length === 0) return;
    const suspects: [Station, string | null][] = incumbents
      .filter((station) => station.class === 'general_purpose')
      .map((station) => [station, null]);
    for (const hold of holds) {
      const station = await this.asOperated(hold);
      if (station) suspects.push([station, station.id]);
    }
    for (const [station, licenceId] of suspects) {
      for (const link of this.linksOverLimit(station, radars)) {
        yield { station, licenceId, radar: radars.find(({ id }) => id === link.stationId)!, link };
      }
      await nextTurn();
    }
  }

  /** Adds what would clear it, which costs a channel search against the whole band. */
  breachOf({ station, licenceId, radar, link }: Excess, band: readonly Station[]): Breach {
    const clearance = clearanceFor(station, radar, band, this.surveyor.terrain, this.surveyor.ruleBook);
    const message = describeBreach(radar, link, clearance);
    return { stationId: station.id, licenceId, radarId: radar.id, link, clearance, message };
  }

  /** The worst link by which a station still exceeds a radar's limit, if it were held to `maxPowerW`. */
  async remainingExcess(stationId: string, radarId: string, band: Band, maxPowerW?: number): Promise<Link | undefined> {
    const incumbent = band.incumbents.get(stationId)?.station;
    const stations = incumbent
      ? [incumbent]
      : await Promise.all(band.holdsOf(stationId).map((hold) => this.asOperated(hold)));
    return stations
      .flatMap((station) =>
        station ? this.linksOverLimit(limitedTo(station, maxPowerW), band.stationsWithId(radarId)) : [],
      )
      .sort((a, b) => a.marginDb - b.marginDb)[0];
  }

  async isUndecided({ applicationId }: Hold): Promise<boolean> {
    return isOpen((await this.aggregates.find(APPLICATION, applicationId))!);
  }

  /** The station as a grant lets it transmit, lasting power limits included. Undefined if none does. */
  private async asOperated({ id, applicationId, station }: Hold): Promise<Station | undefined> {
    const application = await this.aggregates.find(APPLICATION, applicationId);
    const licence = await this.aggregates.find(LICENCE, station.id);
    if (application?.status !== 'granted' || application.holdId !== id || licence?.givenUpHoldIds.includes(id))
      return undefined;
    const lasting = licence?.restrictions.filter(({ until }) => !until) ?? [];
    return lasting.reduce((limited, { maxPowerW }) => limitedTo(limited, maxPowerW), station);
  }

  private linksOverLimit(station: Station, radars: Station[]): Link[] {
    return this.surveyor.conflictsOf(station, radars).filter(({ direction }) => direction === 'outgoing');
  }
}

function describeBreach(radar: Station, link: Link, { candidate, maxPowerW }: Breach['clearance']): Bilingual {
  const [received, excess] = [link.receivedDbm.toFixed(1), (-link.marginDb).toFixed(1)];
  const ways: Bilingual[] = [];
  if (candidate) ways.push({ ja: `${nameOf(candidate).ja}への変更`, en: `moving to ${nameOf(candidate).en}` });
  if (maxPowerW)
    ways.push({ ja: `空中線電力 ${maxPowerW} W 以下への制限`, en: `limiting the power to ${maxPowerW} W` });
  return {
    ja:
      `高性能型気象レーダー「${radar.site.name}」での干渉波受信電力は ${received} dBm で、上限 ${link.limitDbm} dBm を ${excess} dB 超える。` +
      (ways.length > 0
        ? `${ways.map(({ ja }) => ja).join('又は')}により解消できる。`
        : '周波数の変更や減力では解消できない。'),
    en:
      `The high-performance radar ${radar.site.name} receives ${received} dBm, ${excess} dB over the limit of ${link.limitDbm} dBm. ` +
      (ways.length > 0
        ? `It is cleared by ${ways.map(({ en }) => en).join(' or by ')}.`
        : 'No channel or power clears it.'),
  };
}
