import type { DomainEvent, EventSchemas } from '../platform/log/event-schemas.js';
import type { PaperLicence } from '../rules/paper-licence.js';
import type { Assignment } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';

export const BAND_LEDGER = 'band-ledger';

/** An incumbent's paper licence, and the channel that its frequencies are under that version of the rule book. */
export interface Adoption {
  stationId: string;
  assignment: Assignment;
  ruleBook: string;
  paper: PaperLicence;
}

export type BandEvent =
  /** Part of a large import. It has no effect until `IncumbentsRegistered` names the same import. */
  | { type: 'IncumbentsStaged'; data: { importId: string; stations: Station[] } }
  /** New and changed stations: these, and those staged under `importId`. */
  | { type: 'IncumbentsRegistered'; data: { importId: string; stations: Station[]; reason?: string } }
  | { type: 'IncumbentRetired'; data: { stationId: string; reason: string } }
  /** Each stops being an incumbent and holds its channel, under the same id. It claims the call name and the number. */
  | { type: 'IncumbentsAdopted'; data: { adoptions: Adoption[]; by: string; at: string } }
  /** `displaces` names the holds of later applicants that must now give way to it. */
  | {
      type: 'ChannelHeld';
      data: {
        holdId: string;
        applicationId: string;
        madeForRevision: number;
        station: Station;
        displaces?: string[];
        isRestored?: true;
        isAdopted?: boolean;
      };
    }
  /** Orders a grant against the incumbents: those before it were checked, and those after it raise a 注1 case. It also claims a call name. */
  | { type: 'HoldConfirmed'; data: { holdId: string; stationId: string; callName?: string } }
  | { type: 'HoldReleased'; data: { holdId: string; stationId: string } }
  | { type: 'HolderRenamed'; data: { stationId: string; licensee: string; site?: { holdId: string; name: string } } };

export const BAND_SCHEMAS: EventSchemas<BandEvent> = {
  IncumbentsStaged: [],
  IncumbentsRegistered: [],
  IncumbentRetired: [],
  IncumbentsAdopted: [],
  ChannelHeld: [],
  HoldConfirmed: [],
  HoldReleased: [],
  HolderRenamed: [],
};

export const isBandEvent = (event: DomainEvent): event is BandEvent => Object.hasOwn(BAND_SCHEMAS, event.type);
