import type { Term } from './calendar-of-licence.js';
import type { Day } from './calendar.js';
import { assignmentOf, CANDIDATES, centreMhzOf } from './channel-plan.js';
import type { Applicant, Particulars } from './particulars.js';
import type { RuleBook } from './rule-book.js';
import type { Assignment } from './screening-result.js';
import type { Station } from './station.js';

/** What a 免許状 (電波法14条) says beyond the register's row for its station. */
export interface PaperLicence {
  licenceNumber: string;
  licensedOn: Day;
  term: Term;
  licenseeKind: Applicant['kind'];
  corporateNumber?: string;
  address: string;
  prefecture: string;
  municipality: string;
  purpose: string;
  communicationMatter: string;
  callName: string;
  operatingHours: string;
  /** Other than the two notes. */
  conditions: string[];
  /** Of a renewal that was applied for on paper, and is undecided. */
  renewalRequestedOn?: Day;
  /** The licensee's account, if it has one yet. */
  owner?: string;
}

/** The channel whose centre and carriers are exactly the station's (clause (イ)), if there is one. */
export function assignmentMatching(
  { centreFrequencyMhz, emissions }: Station,
  ruleBook: RuleBook,
): Assignment | undefined {
  const types = emissions.map(({ type }) => type);
  return CANDIDATES.filter(({ channel }) => centreMhzOf(channel, ruleBook) === centreFrequencyMhz)
    .map((candidate) => assignmentOf(candidate, types, ruleBook))
    .find(({ carriers }) =>
      carriers.every((carrier) =>
        emissions.some(({ type, frequencyMhz }) => type === carrier.type && frequencyMhz === carrier.frequencyMhz),
      ),
    );
}

/**
 * All that a paper licence and its row give: no pulse width, no receiver, no staffing. None is made up, so the result
 * lacks those fields until a change declares them. Test with `isDeclaredInFull` before reading one of a licence.
 */
export function particularsOnPaper(station: Station, paper: PaperLicence): Particulars {
  const {
    licenseeKind: kind,
    corporateNumber,
    address,
    purpose,
    communicationMatter,
    prefecture,
    municipality,
  } = paper;
  const { licensee: name, site, emissions, mask, antenna } = station;
  return {
    // The licence could not have been granted otherwise. A renewal asks again.
    applicant: {
      name,
      kind,
      ...(corporateNumber && { corporateNumber }),
      address,
      observesWeatherAsBusiness: true,
      disqualified: false,
    },
    purpose,
    communicationMatter,
    site: { ...site, prefecture, municipality },
    transmitter: { ...(mask && { mask }), emissions: emissions.map(({ frequencyMhz, ...emission }) => emission) },
    antenna,
    coordinations: [],
  } as unknown as Particulars;
}

export const isDeclaredInFull = (particulars: Particulars): boolean => 'receiver' in particulars;

/** `declared` without what `onPaper` is silent on, since to declare that for the first time is to rebuild nothing. */
export function asFarAsOnPaper(declared: Particulars, onPaper: Particulars): Particulars {
  const within = <Part extends object>(part: Part, known: object): Part =>
    Object.fromEntries(Object.entries(part).filter(([name]) => name in known)) as Part;
  const { transmitter, antenna } = onPaper;
  const emissions = declared.transmitter.emissions.map((emission) =>
    within(emission, transmitter.emissions.find(({ type }) => type === emission.type) ?? emission),
  );
  return {
    ...within(declared, onPaper),
    transmitter: { ...within(declared.transmitter, transmitter), emissions },
    antenna: within(declared.antenna, antenna),
  };
}
