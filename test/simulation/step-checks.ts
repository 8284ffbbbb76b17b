import { APPLICATION } from '../../src/applications/index.js';
import { blocks, isUnscreened, ORDER, passedOver, placeOf, tunedTo } from '../../src/invariants/channels.js';
import { isOver } from '../../src/invariants/links.js';
import { distanceKm } from '../../src/radio/geodesy.js';

const stationsOf = ({ holds, incumbents }) => [...incumbents.values(), ...holds.values()].map(({ station }) => station);

const unscreenedIn = ({ holds, incumbents }) =>
  [...incumbents.values(), ...holds.values()].filter(isUnscreened).map(({ station }) => station);

/** What no single state shows of invariants 3 and 4. It sees each event with the office before and after it. */
export class StepChecks {
  /** The band at each revision of the ledger. */
  private readonly bands = [{ holds: new Map(), incumbents: new Map() }];
  /** By hold: when and where its station first held that channel. */
  private readonly firstHeld = new Map();
  /** By hold: the band when an examiner granted it. */
  private readonly confirmedIn = new Map();

  constructor(
    private readonly office,
    private readonly links,
  ) {}

  /** Folds the event into the office, and gives what it broke. */
  apply(event): string[] {
    const applications = this.office.files(APPLICATION);
    const id = event.streamId.replace('application-', '');
    const before = applications.get(id);
    this.office.apply(event);
    const [after, band] = [applications.get(id), this.bands.at(-1)];
    if (event.streamId === 'band-ledger') return this.inLedger(event, band);
    if (event.type === 'ApplicationGranted') return this.grant(after, this.confirmedIn.get(after.holdId));
    if (event.type === 'ApplicationRefused' && after.refusal.reasons.some(({ criterion }) => criterion === 'channel')) {
      return this.order(before, band, 'refused');
    }
    if (event.type !== 'ApplicationScreened') return [];
    const seen = this.bands[after.screening.ledgerRevision];
    const held = [before.holdId, before.baseHoldId].flatMap((holdId) => seen.holds.get(holdId) ?? []);
    return [...this.order(after, seen, 'screened'), ...held.flatMap((hold) => this.stays(after, hold, seen))];
  }

  private inLedger({ type, data, revision }, band) {
    const { holds, incumbents } = this.office.ledger;
    const copies = [...holds].map(
      ([id, hold]) => [id, { ...hold, isGranted: hold.isAdopted ?? this.confirmedIn.has(id) }] as const,
    );
    this.bands.push({ holds: new Map(copies), incumbents: new Map(incumbents) });
    if (type === 'HoldConfirmed') {
      this.confirmedIn.set(data.holdId, band);
      Object.assign(this.bands.at(-1).holds.get(data.holdId) ?? {}, { isGranted: true });
    }
    for (const { id, isAdopted, isRestored, station } of holds.values()) {
      if (isAdopted && !isRestored) this.firstHeld.set(id, { revision: 0, site: station.site });
    }
    if (type !== 'ChannelHeld') return [];

    const { id, channel, site } = data.station;
    const own = [...band.holds.values()].filter((hold) => hold.station.id === id && !hold.isDisplaced);
    const first = own
      .filter(({ station }) => station.channel === channel)
      .map((hold) => this.firstHeld.get(hold.id))
      .find((earlier) => distanceKm(earlier.site, site) <= 1) ?? { revision, site };
    this.firstHeld.set(data.holdId, first);
    // It may keep a channel of its own that it held earlier, and nothing else gives it the right.
    return (data.displaces ?? [])
      .filter((other) => band.holds.get(other).isGranted || this.firstHeld.get(other).revision < first.revision)
      .map((other) => `3: ${id} displaced the earlier or granted hold ${other}`);
  }

  private order(application, band, when) {
    const others = stationsOf(band);
    const free = passedOver(application, band).find((candidate) => {
      const station = tunedTo(application, candidate, this.links.ruleBook);
      return !others.some((other) => blocks(other, station, this.links));
    });
    return free ? [`4: ${application.id} was ${when} as if CH${free.channel} were blocked`] : [];
  }

  private grant(application, band) {
    const { station } = band.holds.get(application.holdId);
    const victims = unscreenedIn(band).filter((other) => blocks(other, station, this.links));
    return [
      ...this.order(application, band, 'granted'),
      ...victims.map(({ id }) => `2: ${application.id} was granted over the limit with ${id}`),
    ];
  }

  /** A station that is denied the channel that it holds must owe that to its own act, or to an incumbent. */
  private stays(application, hold, band) {
    const { links } = this;
    const { preference, screening, particulars, baseHoldId } = application;
    const { type, frequencyMhz } = hold.station.emissions[0];
    const swapped = (type === 'Q0N') === frequencyMhz > hold.station.centreFrequencyMhz;
    const place = placeOf({ channel: hold.station.channel, swapped });
    const [asked, given] = [
      preference ? placeOf(preference) : 0,
      screening.assignment && placeOf(screening.assignment),
    ];
    const isDenied =
      preference && preference.otherwise !== 'later'
        ? place === asked && given !== place
        : place >= asked && (given ?? Infinity) > place;
    if (!isDenied || hold.isDisplaced) return [];

    const station = tunedTo(application, ORDER[place], links.ruleBook);
    const first = this.firstHeld.get(hold.id);
    const isWorse = (other) =>
      [
        [links.marginDb(station, other), links.marginDb(hold.station, other)],
        [links.marginDb(other, station), links.marginDb(other, hold.station)],
      ].some(([now, was]) => isOver(now) && isOver(now - was));
    const isLater = (theirs) =>
      !theirs.isGranted &&
      this.firstHeld.get(theirs.id).revision > first.revision &&
      hold.id !== baseHoldId &&
      distanceKm(first.site, particulars.site) <= 1;
    const hasCause =
      [...band.holds.values()].some(
        (theirs) => blocks(theirs.station, station, links) && isWorse(theirs.station) && !isLater(theirs),
      ) ||
      unscreenedIn(band).some(
        (other) =>
          blocks(other, station, links) &&
          (isWorse(other) || (hold.id !== baseHoldId && blocks(other, hold.station, links))),
      );
    return hasCause
      ? []
      : [`3: ${application.id} lost CH${hold.station.channel}, though it worsened no link to an earlier station`];
  }
}
