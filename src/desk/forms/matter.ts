import { Injectable } from '@nestjs/common';
import { Files, possibleActs, type Act, type ActCommand, type FileState } from '../../acts/index.js';
import type { ApplicationView } from '../../applications/index.js';
import type { LicenceView } from '../../licences/index.js';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Register, type RegisterEntry } from '../../register/index.js';
import type { Day } from '../../rules/calendar.js';
import type { Station } from '../../rules/station.js';
import { BandLedger, Surveyor, type Band } from '../../spectrum/index.js';
import { isFileAct, noSuchPage } from '../addresses.js';

/** Whose station it is. */
export interface Names {
  siteName?: string;
  party?: string;
}

/** An act, who is about to take it, and what it would be taken on. */
export interface Matter extends Names {
  command: ActCommand;
  act: Act;
  /** Empty for an act on a collection. */
  id: string;
  caller: Caller;
  today: Day;
  band: Band;
  surveyor: Surveyor;
  /** Of the file or the incumbent, as it is now. */
  revision?: number;
  state?: FileState;
  /** The file as REST shows it. Any kind has only some of these. */
  view?: Partial<Omit<ApplicationView, 'status'> & Omit<LicenceView, 'status'>>;
  incumbent?: Station;
}

export function requireRole(caller: Caller, { by }: Act): void {
  if (!hasRole(caller, ...by))
    throw new Problem(403, t('この手続を行う権限がありません。', 'Your role does not include this act.'));
}

export function isPossible({ act, command, state, incumbent, caller, today }: Matter): boolean {
  if (!act.takesId) return true;
  return isFileAct(act) ? possibleActs(act.kind, state!, { caller, today }).includes(command) : !!incumbent;
}

@Injectable()
export class Matters {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly files: Files,
    private readonly ledger: BandLedger,
    private readonly register: Register,
    private readonly surveyor: Surveyor,
  ) {}

  async of(command: ActCommand, id: string, caller: Caller): Promise<Matter> {
    const { act } = command;
    requireRole(caller, act);
    const band = await this.ledger.read();
    const matter = { command, act, id, caller, band, today: this.files.today, surveyor: this.surveyor };
    if (!act.takesId) return { ...matter, id: '' };
    if (!isFileAct(act)) {
      // From the register, so that a form that is sent again after its station has gone still finds its answer.
      const names = await this.namesOf(id);
      if (!names.siteName) throw noSuchPage();
      const { station: incumbent, revision } = band.incumbents.get(id) ?? {};
      return { ...matter, ...names, incumbent, revision };
    }
    const state = (await this.aggregates.get(act.kind, id, caller)) as FileState;
    const { stationId, siteName, party } = act.kind.spec.index(state);
    const names = siteName ? { siteName, party } : await this.namesOf(stationId);
    const view = (await this.files.view(act.kind, state, caller)) as Matter['view'];
    return { ...matter, ...names, state, view, revision: state.revision };
  }

  async entryOf(stationId: string): Promise<RegisterEntry | undefined> {
    const found = await this.register.find(stationId);
    return found && (JSON.parse(found.entry) as RegisterEntry);
  }

  async namesOf(stationId: string): Promise<Names> {
    const entry = await this.entryOf(stationId);
    return { siteName: entry?.site.name, party: entry?.licensee };
  }
}
