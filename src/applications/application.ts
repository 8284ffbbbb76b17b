import type { Aggregate } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Day } from '../rules/calendar.js';
import type { Assignment } from '../rules/screening-result.js';
import type { Screening } from '../spectrum/surveyor.js';
import type { ApplicationEvent, ChannelChoice, Condition, Grant, Refusal, Submission } from './events.js';

export const APPLICATION_STATUSES = [
  'submitted',
  'awaiting_decision',
  'needs_correction',
  'granted',
  'refused',
  'withdrawn',
] as const;

export type ApplicationStatus = (typeof APPLICATION_STATUSES)[number];

/** Who did it, and when. */
export interface Signature {
  by: string;
  at: string;
}

export interface Application extends Submission {
  revision: number;
  status: ApplicationStatus;
  submittedAt: string;
  /** True from whatever calls for a screening until that screening is recorded. */
  screeningDue: boolean;
  screening: Screening | null;
  /** Kept while a new screening is due, so that nobody else takes the channel in between. */
  holdId: string | null;
  assignment: Assignment | null;
  conditions: Condition[];
  channelChoice: (ChannelChoice & Signature) | null;
  correction: { deadline: Day; criteria: string[]; overdue: boolean; reason?: string } | null;
  grant: (Grant & Signature) | null;
  refusal: (Refusal & Signature) | null;
  withdrawal: ({ reason: string } & Signature) | null;
}

/** The events that move the status. The list of applications uses the same table. */
export const STATUS_AFTER: Partial<Record<string, ApplicationStatus>> = {
  ApplicationSubmitted: 'submitted',
  ApplicationAmended: 'submitted',
  CoordinationFiled: 'submitted',
  ChannelChosen: 'submitted',
  ScreeningReopened: 'submitted',
  CorrectionRequested: 'needs_correction',
  DecisionRequested: 'awaiting_decision',
  ApplicationGranted: 'granted',
  ApplicationRefused: 'refused',
  ApplicationWithdrawn: 'withdrawn',
} satisfies Partial<Record<ApplicationEvent['type'], ApplicationStatus>>;

export const APPLICATION: Aggregate<Application, ApplicationEvent> = {
  name: 'application',
  evolve(before, event) {
    const status = STATUS_AFTER[event.type];
    return {
      ...before!,
      ...(status && { status, screeningDue: status === 'submitted', correction: null }),
      ...changesBy(event, before!),
      revision: event.revision,
    };
  },
};

export function isOpen({ status }: Application): boolean {
  return status === 'submitted' || status === 'awaiting_decision' || status === 'needs_correction';
}

function changesBy({ type, data, metadata }: Recorded<ApplicationEvent>, before: Application): Partial<Application> {
  const signature = { by: metadata.actor, at: metadata.occurredAt };
  switch (type) {
    case 'ApplicationSubmitted': {
      const unscreened = { screening: null, holdId: null, assignment: null, conditions: [], channelChoice: null };
      return { ...data, ...unscreened, submittedAt: signature.at, grant: null, refusal: null, withdrawal: null };
    }
    case 'ApplicationAmended':
      return { ...data, channelChoice: data.preference ? before.channelChoice : null };
    case 'CoordinationFiled':
      return { coordinations: [...before.coordinations, data] };
    case 'ChannelChosen':
      return {
        preference: { channel: data.channel, swapped: data.swapped, otherwise: 'later' },
        channelChoice: { ...data, ...signature },
      };
    case 'ApplicationScreened':
      return { ...data, screeningDue: false, assignment: null };
    case 'CorrectionRequested':
      return { correction: { ...data, overdue: false } };
    case 'CorrectionOverdue':
      return { correction: { ...before.correction!, overdue: true } };
    case 'ChannelAssigned':
      return { assignment: data };
    case 'ConditionAttached':
      return { conditions: [...before.conditions, { code: data.code, text: data.text }].sort(notesFirst) };
    case 'ApplicationGranted':
      return { grant: { ...data, ...signature } };
    case 'ApplicationRefused':
      return { refusal: { ...data, ...signature }, holdId: null, assignment: null };
    case 'ApplicationWithdrawn':
      return { withdrawal: { ...data, ...signature }, holdId: null, assignment: null };
    case 'ScreeningReopened':
    case 'DecisionRequested':
      return {};
  }
}

function notesFirst(a: Condition, b: Condition): number {
  return Number(b.code.startsWith('注')) - Number(a.code.startsWith('注'));
}
