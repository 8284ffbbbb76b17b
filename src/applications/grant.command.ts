import { CommandHandler } from '@nestjs/cqrs';
import { Aggregates } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { conflict, invalid, Problem, type Fault } from '../platform/problem.js';
import { dayOf, monthsAfter, type Day } from '../rules/calendar.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { unmetCriteria } from '../spectrum/proposal.js';
import { Surveyor } from '../spectrum/surveyor.js';
import { requirePossible } from './acts.js';
import { APPLICATION, type Application } from './application.js';
import { missingNotes } from './conditions.js';
import type { ApplicationEvent, Designations, Finding, Grant } from './events.js';
import { holdOf, intrudersOn } from './intruders.js';

export interface GrantInput extends Partial<Designations> {
  screeningId: string;
  findings?: Finding[];
}

export class GrantApplication extends FileCommand<Application, GrantInput> {}

@CommandHandler(GrantApplication)
export class GrantApplicationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  execute({ id, input, context }: GrantApplication): Promise<Application> {
    return this.aggregates.update(
      APPLICATION,
      id,
      context,
      async (application, { at }): Promise<ApplicationEvent[]> => {
        checkGrant(application, input, dayOf(at));
        let serial = 0;
        // Without the key: if the grant is not stored after this, a retry must check the band again.
        await this.ledger.decide({ ...context, idempotency: undefined }, (band) => {
          const hold = holdOf(application, band);
          const intruders = intrudersOn(application, band, this.surveyor);
          if (!hold || intruders.length > 0) {
            throw conflict(
              `The band has changed since the screening (${intruders.join(', ')}). It will be screened again.`,
            );
          }
          serial = hold.since;
          return [{ type: 'HoldConfirmed', data: { holdId: hold.id, stationId: application.stationId } }];
        });
        return [{ type: 'ApplicationGranted', data: grantOf(application, input, serial, dayOf(at)) }];
      },
    );
  }
}

/** All that a grant needs of the application. The status implies the channel and the notes; they are checked anyway. */
export function checkGrant(application: Application, input: GrantInput, today: Day): void {
  requirePossible('grant', application);
  const { screening, assignment, conditions } = application;
  if (!screening || !assignment || missingNotes(conditions).length > 0 || unmetCriteria(screening).length > 0) {
    throw conflict('A grant needs a channel, both notes and no unmet criterion.');
  }
  if (input.screeningId !== screening.id) {
    const errors = [{ pointer: '/screeningId', detail: 'is not the id of the current screening' }];
    throw new Problem(409, 'That screening is superseded or unknown. Read the application again.', errors);
  }
  const findings = input.findings ?? [];
  const faults = findings.flatMap(({ criterion }, index): Fault[] =>
    screening.criteria.some(({ id }) => id === criterion)
      ? []
      : [{ pointer: `/findings/${index}/criterion`, detail: `${criterion} is not a criterion` }],
  );
  faults.push(...designationFaults(application, input, today));
  if (faults.length > 0) throw invalid(faults);

  const unsettled = screening.criteria.filter(({ id, outcome }) => {
    const own = findings.filter(({ criterion }) => criterion === id);
    return own.some(({ accepted }) => !accepted) || (outcome === 'needs_review' && own.length === 0);
  });
  if (unsettled.length > 0) {
    const errors = unsettled.map(({ id }) => ({ pointer: '/findings', detail: `${id} needs an accepting finding` }));
    throw new Problem(
      409,
      `A grant needs an accepting finding on: ${unsettled.map(({ id }) => id).join(', ')}.`,
      errors,
    );
  }
}

function designationFaults({ kind }: Application, input: GrantInput, today: Day): Fault[] {
  if (kind !== 'new_station') {
    const given = (['completionDeadline', 'callName', 'operatingHours'] as const).filter((field) => field in input);
    return given.map((field) => ({ pointer: `/${field}`, detail: 'is designated only for a new station' }));
  }
  const isPast = input.completionDeadline !== undefined && input.completionDeadline <= today;
  return isPast ? [{ pointer: '/completionDeadline', detail: `must be after today, ${today}` }] : [];
}

function grantOf(application: Application, input: GrantInput, serial: number, today: Day): Grant {
  const {
    screeningId,
    findings = [],
    completionDeadline = monthsAfter(today, 12),
    callName = `きしょうレーダー${serial}`,
    operatingHours = '常時',
  } = input;
  const designations = { completionDeadline, callName, operatingHours };
  const provisional = application.kind === 'new_station' ? { serial, designations } : null;
  return {
    screeningId,
    findings,
    assignment: application.assignment!,
    conditions: application.conditions,
    provisional,
  };
}
