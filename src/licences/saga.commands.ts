import { isDeepStrictEqual } from 'node:util';
import { CommandHandler } from '@nestjs/cqrs';
import { APPLICATION, type Application } from '../applications/application.js';
import { missingNotes, ownCondition } from '../applications/conditions.js';
import type { ApplicationEvent, Condition } from '../applications/events.js';
import { Aggregates, type Act } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { dayOf } from '../rules/calendar.js';
import type { Particulars } from '../rules/particulars.js';
import { afterDeadlines } from './acts.js';
import { eventsDue } from './deadlines.js';
import type { Authorisation, LicenceEvent, Restriction } from './events.js';
import { LICENCE } from './evolve.js';
import type { Licence } from './licence.js';

// What the sagas do to a licence. Each does nothing when its work is done, so any of them can be sent twice.

/** Takes a granted application for a new station. */
export class OpenLicence extends FileCommand<Licence, Application> {}

/** Takes the licence whose requested change it is. */
export class OpenChangeApplication extends FileCommand<Application, Licence> {}

export class ApplyDeadlines extends FileCommand<Licence, void> {
  decide(licence: Licence, { at }: Act): LicenceEvent[] {
    return eventsDue(licence, dayOf(at));
  }
}

/** Takes the closed application of the licence's change, and carries its outcome over. */
export class SettleChange extends FileCommand<Licence, Application> {
  decide(before: Licence, { at }: Act): LicenceEvent[] {
    const { id: applicationId, status, holdId } = this.input;
    return afterDeadlines(before, dayOf(at), (licence): LicenceEvent[] => {
      if (licence.change?.applicationId !== applicationId || licence.change.permitted) return [];
      if (status !== 'granted' || licence.ending) {
        const reason = licence.ending ? `The licence is ${licence.ending.status}` : `The application was ${status}`;
        return [{ type: 'ChangeDropped', data: { applicationId, holdId, reason } }];
      }
      const authorisation = authorisationOf(this.input);
      const conditions = merged(licence.conditions, this.input.conditions);
      const permitted: LicenceEvent = { type: 'ChangePermitted', data: { applicationId, authorisation, conditions } };
      const awaitsInspection = licence.issue && needsWork(licence.particulars, authorisation.particulars);
      return awaitsInspection ? [permitted] : [permitted, { type: 'ChangeTookEffect', data: { applicationId } }];
    });
  }
}

/** Puts the power limit that closed a case on the licence. */
export class ImposeMeasure extends FileCommand<Licence, Restriction> {
  decide(before: Licence, { at }: Act): LicenceEvent[] {
    return afterDeadlines(before, dayOf(at), ({ ending, restrictionIds }) =>
      ending || restrictionIds.includes(this.input.id) ? [] : [{ type: 'RestrictionImposed', data: this.input }],
    );
  }
}

@CommandHandler(OpenLicence)
export class OpenLicenceHandler {
  constructor(private readonly aggregates: Aggregates) {}

  execute({ id, input: application, context }: OpenLicence): Promise<Licence> {
    return this.aggregates.create(LICENCE, id, context, (): LicenceEvent[] => {
      const { provisional, conditions, at: grantedAt } = application.grant!;
      if (missingNotes(conditions).length > 0) throw new Error(`The grant of ${id} lacks a note`);
      const { serial, designations } = provisional!;
      const grant = { id, owner: application.owner, serial, grantedAt, conditions, ...designations };
      return [{ type: 'ProvisionalLicenceGranted', data: { ...grant, ...authorisationOf(application) } }];
    });
  }
}

@CommandHandler(OpenChangeApplication)
export class OpenChangeApplicationHandler {
  constructor(private readonly aggregates: Aggregates) {}

  execute({ id, input: licence, context }: OpenChangeApplication): Promise<Application> {
    const { kind, byOrder, particulars, coordinations, preference } = licence.change!;
    const data = {
      id,
      owner: licence.owner,
      kind,
      byOrder,
      stationId: licence.id,
      particulars,
      coordinations,
      preference,
    };
    return this.aggregates.create(APPLICATION, id, context, (): ApplicationEvent[] => [
      { type: 'ApplicationSubmitted', data },
    ]);
  }
}

function authorisationOf({ particulars, coordinations, assignment, screening, holdId }: Application): Authorisation {
  return { particulars, coordinations, assignment: assignment!, ruleBook: screening!.ruleBook, holdId: holdId! };
}

/** The licence keeps all its conditions, and gains those that the examiner attached to the change. */
function merged(kept: Condition[], added: Condition[]): Condition[] {
  return added.reduce(
    (all, { text }) => (all.some((condition) => condition.text === text) ? all : [...all, ownCondition(all, text)]),
    kept,
  );
}

/** 電波法18条 inspects a change of site or equipment. One of frequency or power alone (19条) takes effect at once. */
function needsWork(before: Particulars, after: Particulars): boolean {
  const built = ({ site, transmitter, antenna, receiver, operation }: Particulars): unknown[] => [
    { ...site, name: '' },
    {
      ...transmitter,
      emissions: transmitter.emissions.map(({ type, pulseWidthUs, spectrum }) => [type, pulseWidthUs, spectrum]),
    },
    antenna,
    receiver,
    operation,
  ];
  return !isDeepStrictEqual(built(before), built(after));
}
