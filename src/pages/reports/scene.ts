import { Injectable } from '@nestjs/common';
import { Mutex } from 'async-mutex';
import { LRUCache } from 'lru-cache';
import { adviceOn, type Advice } from '../../advice/index.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { distanceKm } from '../../radio/geodesy.js';
import { sectionBetween, type Section } from '../../radio/section.js';
import { Register } from '../../register/index.js';
import { asStation } from '../../rules/as-station.js';
import { leastShielded } from '../../rules/footing.js';
import { radioOf } from '../../rules/link-budget.js';
import { encountersOf, neighboursOf } from '../../rules/neighbours.js';
import { ruleBookByVersion, type RuleBook } from '../../rules/rule-book.js';
import type { Link } from '../../rules/screening-result.js';
import type { Site, Station } from '../../rules/station.js';
import type { Subject } from '../../screening/index.js';
import { BandLedger, Surveyor, type Band } from '../../spectrum/index.js';

/** A station that the report shows in full. */
export interface Counterpart {
  station: Station;
  links: Link[];
  /** The screening did not record these links, as they have margin to spare. They are worked out for the reader. */
  forReference: boolean;
  /** Null when the terrain of the screening is no longer loaded. */
  section: Section | null;
}

/** What a report needs of the band and the terrain as its screening saw them. */
export interface Scene {
  ruleBook: RuleBook;
  /** Worst first. */
  counterparts: Counterpart[];
  linksOmitted: number;
  planRadiusKm: number;
  /** The other registered stations on the plan. */
  bystanders: Station[];
  /** The site names of the stations that block a candidate or are coordinated with. */
  names: Map<string, string>;
  /** Null when the terrain of the screening is no longer loaded. */
  advice: Advice | null;
}

const COUNTERPARTS = { most: 8, toppedUpTo: 4, chosenFromNearest: 20 };
const REFERENCE_WITHIN_KM = 150;
const MOST_BYSTANDERS = 200;
const LEAST_PLAN_RADIUS_KM = 40;

@Injectable()
export class Scenes {
  /** A past band is folded from the whole ledger. So one is folded at a time, and what came of it is kept. */
  private readonly folding = new Mutex();
  private readonly known = new LRUCache<string, Scene>({ max: 50 });

  constructor(
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly register: Register,
  ) {}

  async of(subject: Subject): Promise<Scene> {
    const { id, ledgerRevision } = subject.screening;
    const scene =
      this.known.get(id) ??
      (await this.folding.runExclusive(async () => {
        const now = await this.ledger.read();
        return this.compose(subject, now.revision === ledgerRevision ? now : await this.ledger.at(ledgerRevision));
      }));
    this.known.set(id, scene);
    return scene;
  }

  private async compose(subject: Subject, { stations }: Band): Promise<Scene> {
    const { screening, particulars, coordinations, stationId } = subject;
    const ruleBook = ruleBookByVersion(screening.ruleBook);
    if (!ruleBook) {
      const version = screening.ruleBook;
      throw conflict(
        t(
          `このリリースには、規則集 ${version} が含まれていません。`,
          `This release does not have the rule book ${version}.`,
        ),
      );
    }
    const terrain = await this.surveyor.terrain.asRecorded(screening.terrain);
    const { site } = particulars;

    const linked = [...Map.groupBy(screening.links, (link) => stationOf(link, site, stations))];
    const shown = linked.slice(0, COUNTERPARTS.most);
    const leftOut = new Set([stationId, ...shown.map(([{ id }]) => id)]);
    const rest = stations.filter(({ id }) => !leftOut.has(id));
    const others = await this.nearestRegistered(site, rest, screening.screenedAt);
    if (terrain && screening.assignment && shown.length < COUNTERPARTS.toppedUpTo) {
      const own = radioOf(asStation(stationId, particulars, screening.linksOf, coordinations, ruleBook), ruleBook);
      const near = { stations: others.slice(0, COUNTERPARTS.chosenFromNearest), terrain, ruleBook, exhaustive: true };
      const encounters = encountersOf(own, neighboursOf([own], Infinity, near), Infinity, ruleBook);
      for (const [station, both] of Map.groupBy(encounters, ({ neighbour }) => neighbour.radio.station)) {
        if (shown.length < COUNTERPARTS.toppedUpTo && both[0].link.distanceKm <= REFERENCE_WITHIN_KM)
          shown.push([station, both.map(({ link }) => link)]);
      }
    }

    const counterparts = shown.map(([station, links], i) => ({
      station,
      links,
      forReference: i >= linked.length,
      section: terrain
        ? sectionBetween(...leastShielded(site, station.site, terrain, ruleBook), terrain, ruleBook.propagation)
        : null,
    }));
    const planRadiusKm = Math.max(LEAST_PLAN_RADIUS_KM, ...shown.map(([, links]) => 1.15 * links[0].distanceKm));
    const named = new Set(screening.candidates.flatMap(({ blockedBy }) => blockedBy));
    for (const coordination of coordinations) named.add(coordination.stationId);
    return {
      ruleBook,
      counterparts,
      linksOmitted: screening.linksOmitted + linked.slice(COUNTERPARTS.most).flatMap(([, links]) => links).length,
      planRadiusKm,
      bystanders: others.filter((other) => !shown.some(([station]) => station === other)),
      names: new Map(stations.filter(({ id }) => named.has(id)).map(({ id, site }) => [id, site.name])),
      advice: terrain ? await adviceOn(subject, { stations, terrain, ruleBook }) : null,
    };
  }

  /** Another's pending application holds a channel too, but is shown only where the screening itself names it. */
  private async nearestRegistered(site: Site, stations: readonly Station[], asOf: string): Promise<Station[]> {
    const nearest = stations
      .map((station) => ({ station, km: distanceKm(site, station.site) }))
      .sort((a, b) => a.km - b.km)
      .slice(0, MOST_BYSTANDERS);
    const registered: Station[] = [];
    for (const { station } of nearest) {
      const found = await this.register.find(station.id, asOf);
      if (found && distanceKm((JSON.parse(found.entry) as Station).site, station.site) === 0) registered.push(station);
    }
    return registered;
  }
}

/** A station that is changing its site stands in the band twice under one id; the link's length tells which. */
export function stationOf(link: Link, from: Site, stations: readonly Station[]): Station {
  const errorKm = ({ site }: Station): number => Math.abs(distanceKm(from, site) - link.distanceKm);
  return stations.filter(({ id }) => id === link.stationId).sort((a, b) => errorKm(a) - errorKm(b))[0];
}
