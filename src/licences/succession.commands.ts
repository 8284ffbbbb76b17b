import { conflict, invalid } from '../platform/problem.js';
import { applicantCriteria } from '../rules/criteria/applicant.js';
import type { Day } from '../rules/calendar.js';
import { LicenceAct } from './acts.js';
import type { LicenceEvent, Succession } from './events.js';
import type { Licence } from './licence.js';

/** 電波法20条: an heir succeeds by law and gives notice; a merger, a split or a transfer needs permission. */
export class FileSuccession extends LicenceAct<Omit<Succession, 'criteria'>> {
  protected readonly act = 'succession';

  protected perform({ particulars, conditions }: Licence): LicenceEvent[] {
    const { kind, successor } = this.input;
    if (kind !== 'transfer' && (kind === 'inheritance') !== (particulars.applicant.kind === 'individual')) {
      const detail = kind === 'inheritance' ? 'only an individual leaves heirs' : 'an individual cannot merge or split';
      throw invalid([{ pointer: '/kind', detail: `does not fit the licensee: ${detail}` }]);
    }
    if (kind === 'inheritance') {
      if (successor.kind !== 'individual')
        throw invalid([{ pointer: '/successor/kind', detail: 'must be individual for an heir' }]);
      return [{ type: 'LicenceSucceeded', data: { ...this.input, criteria: [], conditions } }];
    }
    return [{ type: 'SuccessionRequested', data: { ...this.input, criteria: applicantCriteria(successor) } }];
  }
}

export class DecideSuccession extends LicenceAct<{ granted: boolean; reason: string }> {
  protected readonly act = 'succession-decision';

  protected perform({ succession, conditions }: Licence, on: Day): LicenceEvent[] {
    const { granted, reason } = this.input;
    if (!granted) return [{ type: 'SuccessionRefused', data: { on, reason } }];
    const unmet = succession!.criteria.filter(({ outcome }) => outcome === 'not_met');
    if (unmet.length > 0)
      throw conflict(`The successor does not qualify. ${unmet.map(({ message }) => message.en).join(' ')}`);
    return [{ type: 'LicenceSucceeded', data: { ...succession!, reason, conditions } }];
  }
}
