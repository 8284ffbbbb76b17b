import { Temporal } from 'temporal-polyfill';
import { CHARGE } from '../../src/charges/index.js';
import { LICENCE } from '../../src/licences/index.js';

const dayInJapan = (instant) => new Date(Date.parse(instant) + 9 * 3_600_000).toISOString().slice(0, 10);

/** `months` after `day`; where that month has no such day, the first of the next. */
function monthsOn(day, months) {
  const [from, to] = [Temporal.PlainDate.from(day), Temporal.PlainDate.from(day).add({ months })];
  return (to.day === from.day ? to : to.add({ days: 1 })).toString();
}

/** Each year of a term, at 17,700 yen, or by its months where the term ends first. */
function yearsOf({ startsOn, expiresOn }) {
  return [0, 1, 2, 3, 4]
    .map((year) => ({ year, day: monthsOn(startsOn, 12 * year) }))
    .filter(({ day }) => day <= expiresOn)
    .map(({ year, day }) => {
      let months = 12;
      while (months > 1 && monthsOn(day, months - 1) > expiresOn) months--;
      return { year, day, yen: Math.floor((17_700 * months) / 12) };
    });
}

/** The charges that the acts so far give rise to, counted without any code of src/charges. */
export class ExpectedCharges {
  private readonly fees = [];
  private readonly years = [];

  /** `licence` is that of the event's stream, as the event leaves it. */
  note({ type, data, metadata }, licence) {
    const day = dayInJapan(metadata.occurredAt);
    const fee = (kind, stationId = licence.id) => this.fees.push(`${stationId} ${kind} ${day}`);
    if (type === 'ApplicationSubmitted' && data.kind === 'new_station') fee('application', data.id);
    if (type === 'RenewalRequested') fee('renewal');
    if (type === 'PeriodicInspectionRecorded') fee('periodic_inspection');
    if (type === 'CompletionNotified' && !licence.issue) fee('completion_inspection');
    if (type === 'CompletionNotified' && licence.issue && !licence.change.byOrder) fee('change_inspection');
    if (!['LicenceIssued', 'LicenceRenewed', 'LicenceAdopted'].includes(type)) return;
    // A paper licence has paid for the year in which it is adopted.
    const years = yearsOf(data.term).filter((year) => type !== 'LicenceAdopted' || year.day > day);
    this.years.push(...years.map((year) => ({ ...year, stationId: licence.id })));
  }

  /** Each charge that is missing, is there twice, or has no cause. A missing one may only be late. */
  *faults(office, today) {
    const lastDayOf = (id) => [today, office.files(LICENCE).get(id).ending?.on ?? today].sort()[0];
    const years = this.years.filter(({ stationId, day }) => day <= lastDayOf(stationId));
    const counts = new Map();
    const add = (key, count) => counts.set(key, (counts.get(key) ?? 0) + count);
    for (const fee of this.fees) add(fee, -1);
    for (const { stationId, day, yen } of years) add(`${stationId} spectrum_use ${day} ${yen}`, -1);
    for (const { stationId, grounds, price } of office.files(CHARGE).values()) {
      const { kind, aroseOn, late } = grounds;
      if (kind === 'spectrum_use') add(`${stationId} ${kind} ${aroseOn} ${price?.amountYen}`, 1);
      else if (!late) add(`${stationId} ${kind} ${aroseOn}`, 1);
      else if (office.files(CHARGE).get(late.chargeId).demands.length === 0) add(`${stationId} ${kind} undemanded`, 1);
    }
    for (const [subject, count] of counts) {
      if (count < 0) yield { invariant: 'of charges', subject, detail: 'it has not arisen', mendedBy: 'saga' };
      if (count > 0) yield { invariant: 'of charges', subject, detail: 'it arose once too often' };
    }
  }
}
