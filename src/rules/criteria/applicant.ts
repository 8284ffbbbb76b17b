import type { Applicant, Particulars } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import { allOf, type Check, fact } from './checks.js';

/** Who may hold a licence. A successor is judged by these too. */
export function applicantCriteria({ disqualified, kind, observesWeatherAsBusiness }: Applicant): CriterionResult[] {
  const eligible = fact(
    !disqualified,
    { ja: '申請者は欠格事由に該当しない。', en: 'No ground of disqualification applies to the applicant.' },
    { ja: '申請者は欠格事由に該当する。', en: 'A ground of disqualification applies to the applicant.' },
  );
  const isPrivate = fact(
    kind !== 'national_government' && kind !== 'local_government',
    { ja: '申請者は政府機関及び地方公共団体のいずれでもない。', en: 'The applicant is not a government body.' },
    {
      ja: `申請者は${kind === 'national_government' ? '政府機関' : '地方公共団体'}であるが、開設できるのは政府機関及び地方公共団体以外の者に限られる。`,
      en: `The applicant is a ${kind.replace('_', ' ')} body; only others than national and local government may open such a station.`,
    },
  );
  const observes = fact(
    observesWeatherAsBusiness,
    { ja: '申請者は気象の観測を業としている。', en: 'The applicant observes the weather as a business.' },
    {
      ja: '申請者は気象の観測を業とする者でなければならないが、これに該当しない。',
      en: 'The applicant must observe the weather as a business, and does not.',
    },
  );
  return [
    allOf('eligibility', [eligible], { disqualified }),
    allOf('applicant', [isPrivate, observes], { kind, observesWeatherAsBusiness }),
  ];
}

/** What the station is for. */
export function serviceCriteria({ purpose, communicationMatter }: Particulars, ruleBook: RuleBook): CriterionResult[] {
  const purposeCheck = wording({ ja: '無線局の目的', en: 'The purpose' }, purpose, ruleBook.purpose);
  const matterCheck = wording(
    { ja: '通信事項', en: 'The communication matter' },
    communicationMatter,
    ruleBook.communicationMatter,
  );
  return [
    allOf('purpose', [purposeCheck], { declared: purpose, required: ruleBook.purpose }),
    allOf('communication-matter', [matterCheck], {
      declared: communicationMatter,
      required: ruleBook.communicationMatter,
    }),
  ];
}

/** The width of characters, spaces and a closing full stop make no difference. */
const essenceOf = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\s/g, '')
    .replace(/。?(\)?)。?$/, '$1');

function wording(name: Bilingual, declared: string, required: string): Check {
  return fact(
    essenceOf(declared) === essenceOf(required),
    { ja: `${name.ja}は「${required}」である。`, en: `${name.en} is "${required}", as required.` },
    {
      ja: `${name.ja}は「${required}」でなければならないが、「${declared}」とされている。`,
      en: `${name.en} must be "${required}", but is "${declared}".`,
    },
  );
}
