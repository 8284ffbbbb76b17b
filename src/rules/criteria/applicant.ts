import { atLeast, shown } from '../limits.js';
import type { Applicant, Particulars } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import { allOf, type Check, fact } from './checks.js';

/** Who may hold a licence. A successor is judged by these too. */
export function applicantCriteria(applicant: Applicant): CriterionResult[] {
  const { disqualified, kind, observesWeatherAsBusiness } = applicant;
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
  const foreign = kind === 'individual' ? [] : foreignControl(applicant);
  const declared = Object.fromEntries(foreign.map(({ field }) => [field, applicant[field]]));
  return [
    allOf('eligibility', [eligible, ...foreign], { disqualified, ...declared }),
    allOf('applicant', [isPrivate, observes], { kind, observesWeatherAsBusiness }),
  ];
}

const FOREIGN_SHARES = [
  ['foreignOfficersShare', { ja: '役員に占める外国人等の割合', en: 'The foreign share of its officers' }],
  ['foreignVotingShare', { ja: '議決権に占める外国人等の割合', en: 'The foreign share of its voting rights' }],
] as const;

/** 電波法5条1項4号, as far as a body has declared. No application under the first edition could, so it needs no edition. */
function foreignControl(body: Applicant): (Check & { field: keyof Applicant })[] {
  const checks: (Check & { field: keyof Applicant })[] = [];
  if (body.foreignRepresentative !== undefined) {
    const check = fact(
      !body.foreignRepresentative,
      { ja: '代表者は外国人等ではない。', en: 'Its representative is not foreign.' },
      {
        ja: '代表者が外国人等であり、電波法第5条第1項第4号に該当する。',
        en: "The body's representative is foreign, which disqualifies it (5条1項4号).",
      },
    );
    checks.push({ ...check, field: 'foreignRepresentative' });
  }
  for (const [field, { ja, en }] of FOREIGN_SHARES) {
    const share = body[field];
    if (share === undefined) continue;
    const percent = shown(100 * share);
    const check = fact(
      !atLeast(share, 1 / 3),
      { ja: `${ja}は ${percent} % であり、3分の1未満である。`, en: `${en} is ${percent} %, under a third.` },
      {
        ja: `${ja}が ${percent} %（3分の1以上）であり、電波法第5条第1項第4号に該当する。`,
        en: `${en} is ${percent} %; a third or more disqualifies a body (5条1項4号).`,
      },
    );
    checks.push({ ...check, field });
  }
  return checks;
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
