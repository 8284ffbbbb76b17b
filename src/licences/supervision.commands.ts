import { invalid, type Fault } from '../platform/problem.js';
import { longestSuspensionFrom } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import { LicenceAct } from './acts.js';
import type { LicenceEvent, Restriction } from './events.js';
import type { Licence } from './licence.js';

/** An act that only has to be recorded, with its day and its reason. */
abstract class RecordedAct extends LicenceAct<{ reason: string }> {
  protected abstract readonly event: 'EmissionStopped' | 'EmissionStopLifted' | 'StationClosed' | 'LicenceRevoked';

  protected perform(_: Licence, on: Day): LicenceEvent[] {
    return [{ type: this.event, data: { on, reason: this.input.reason } }];
  }
}

/** 電波法72条: until lifted. */
export class StopEmission extends RecordedAct {
  protected readonly act = 'emission-stop';
  protected readonly event = 'EmissionStopped';
}

export class ResumeEmission extends RecordedAct {
  protected readonly act = 'emission-resumption';
  protected readonly event = 'EmissionStopLifted';
}

/** 電波法22・23条. */
export class CloseStation extends RecordedAct {
  protected readonly act = 'closure';
  protected readonly event = 'StationClosed';
}

/** 電波法75・76条. */
export class RevokeLicence extends RecordedAct {
  protected readonly act = 'revocation';
  protected readonly event = 'LicenceRevoked';
}

/** 電波法76条1項. A suspended station keeps its channel. */
export class SuspendLicence extends LicenceAct<{ until?: Day; reason: string }> {
  protected readonly act = 'suspension';

  protected perform(_: Licence, on: Day): LicenceEvent[] {
    const latest = longestSuspensionFrom(on);
    const { until = latest, reason } = this.input;
    if (until < on || until > latest) {
      throw invalid([{ pointer: '/until', detail: `must be from ${on} to ${latest}: three months at most` }]);
    }
    return [{ type: 'LicenceSuspended', data: { on, until, reason } }];
  }
}

/** 電波法76条1項. Others go on protecting the station at its licensed figures, to which it may return. */
export class RestrictLicence extends LicenceAct<Restriction> {
  protected readonly act = 'restrictions';

  protected perform(licence: Licence, today: Day): LicenceEvent[] {
    const faults = [...restrictionFaults(this.input, licence, today)];
    if (faults.length > 0) throw invalid(faults);
    return [{ type: 'RestrictionImposed', data: this.input }];
  }
}

export class LiftRestriction extends LicenceAct<{ restrictionId?: string; reason: string }> {
  protected readonly act = 'restriction-lifting';

  protected perform({ restrictions }: Licence): LicenceEvent[] {
    const { restrictionId, reason } = this.input;
    const named = restrictions.filter(({ id }) => id === (restrictionId ?? id));
    if (named.length !== 1) {
      throw invalid([
        { pointer: '/restrictionId', detail: `must be one of ${restrictions.map(({ id }) => id).join(', ')}` },
      ]);
    }
    return [{ type: 'RestrictionLifted', data: { id: named[0].id, reason } }];
  }
}

function* restrictionFaults(restriction: Restriction, { particulars }: Licence, today: Day): Iterable<Fault> {
  const { operatingHours, emissionTypes, maxPowerW, until } = restriction;
  const { emissions } = particulars.transmitter;
  const licensedW = Math.max(...emissions.map(({ peakPowerW }) => peakPowerW));
  if (!operatingHours && !emissionTypes && !maxPowerW) {
    yield { pointer: '', detail: 'must restrict operatingHours, emissionTypes or maxPowerW' };
  }
  if (emissionTypes?.some((kept) => !emissions.some(({ type }) => type === kept))) {
    yield { pointer: '/emissionTypes', detail: 'must name only emissions of the licence' };
  }
  if (maxPowerW && maxPowerW >= licensedW)
    yield { pointer: '/maxPowerW', detail: `must be under the licensed ${licensedW} W` };
  if (until && until < today) yield { pointer: '/until', detail: `must be ${today} or later` };
}
