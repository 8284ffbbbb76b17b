import { isDeepStrictEqual } from 'node:util';
import { isTaken } from '../applications/index.js';
import { looseKey } from '../platform/input/typed.js';
import type { Fault } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import { renewalWindowOf, termFrom } from '../rules/calendar-of-licence.js';
import { monthsAfter, addDays, type Day } from '../rules/calendar.js';
import { NOTES } from '../rules/notes.js';
import { assignmentMatching, type PaperLicence } from '../rules/paper-licence.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Station } from '../rules/station.js';
import type { Adoption, Band } from '../spectrum/index.js';
import type { EntryDto } from './paper-licence.dto.js';

export interface Office {
  band: Band;
  ruleBook: RuleBook;
  today: Day;
  /** The stations whose licence has this call name. */
  stationsCalled(callName: string): readonly string[];
}

/** `isConflict`: the entry may be true, and the register stands in its way. */
export interface Objection extends Fault {
  detail: Words;
  isConflict: boolean;
}

/** With no objection and no `adoption`, the entry is adopted already, just as it is typed. */
export interface Verdict {
  objections: Objection[];
  adoption?: Adoption;
}

const wrong = (field: keyof EntryDto, detail: Words): Objection => ({
  pointer: `/${field}`,
  detail,
  isConflict: false,
});
const clash = (field: keyof EntryDto, detail: Words): Objection => ({ ...wrong(field, detail), isConflict: true });

/** Judges each entry against the band, and against those before it. */
export function examine(entries: readonly EntryDto[], office: Office): Verdict[] {
  const seen = new Set<string>();
  return entries.map((entry) => {
    const verdict = verdictOn(entry, office);
    for (const field of ['stationId', 'licenceNumber', 'callName'] as const) {
      const key = `${field} ${field === 'stationId' ? entry[field] : looseKey(entry[field])}`;
      if (seen.has(key)) verdict.objections.push(wrong(field, t('前の行と重複しています。', 'repeats an earlier row')));
      seen.add(key);
    }
    return verdict;
  });
}

function verdictOn(entry: EntryDto, office: Office): Verdict {
  const { stationId } = entry;
  const { band, ruleBook } = office;
  const refusal = (detail: Words): Verdict => ({ objections: [clash('stationId', detail)] });
  const earlier = band.adoptions.get(stationId);
  if (earlier) {
    const asStored: unknown = JSON.parse(JSON.stringify(paperOf(entry, earlier.station, ruleBook)));
    if (isDeepStrictEqual(asStored, earlier.paper)) return { objections: [] };
    const { licenceNumber } = earlier.paper;
    return refusal(
      t(`この局は、免許（${licenceNumber}）として登録済みです。`, `is adopted already, as ${licenceNumber}`),
    );
  }
  const station = band.incumbents.get(stationId)?.station;
  if (!station) return refusal(t('運用中の既設局に、この識別子の局はありません。', 'is no incumbent in service'));
  if (station.class !== 'general_purpose') {
    return refusal(t('免許として登録できるのは、汎用型気象レーダーだけです。', 'is not a general-purpose radar'));
  }
  const assignment = assignmentMatching(station, ruleBook);
  if (!assignment) return refusal(offPlan(station, ruleBook));

  const paper = paperOf(entry, station, ruleBook);
  const objections = [...faultsOf(paper), ...faultsOfTerm(paper, office.today), ...clashesOf(paper, stationId, office)];
  return { objections, adoption: { stationId, assignment, ruleBook: ruleBook.version, paper } };
}

function paperOf(entry: EntryDto, { site }: Station, { purpose, communicationMatter }: RuleBook): PaperLicence {
  const {
    stationId,
    startsOn = entry.licensedOn,
    expiresOn,
    conditions = [],
    operatingHours = '常時',
    ...rest
  } = entry;
  return {
    ...rest,
    term: { startsOn, expiresOn },
    prefecture: entry.prefecture ?? site.prefecture ?? '',
    municipality: entry.municipality ?? site.municipality ?? '',
    // The ordinance allows this class of station no others.
    purpose,
    communicationMatter,
    operatingHours,
    conditions: conditions.filter((text) => !NOTES.some((note) => looseKey(note.text) === looseKey(text))),
  };
}

function offPlan({ centreFrequencyMhz, emissions }: Station, { channelPlan }: RuleBook): Words {
  const { baseMhz, spacingMhz, carrierOffsetMhz } = channelPlan;
  const carriers = emissions.map(({ type, frequencyMhz }) => `${type} ${frequencyMhz} MHz`).join(', ');
  return t(
    `この局の周波数（中心 ${centreFrequencyMhz} MHz、${carriers}）は、どのチャンネルとも一致しません。中心周波数は ${baseMhz}＋${spacingMhz}×n MHz（n は 1～19）、搬送波はその上下 ${carrierOffsetMhz} MHz です。登録の誤りであれば、先に既設局を訂正してください。`,
    `is on no channel of the plan (centre ${centreFrequencyMhz} MHz, ${carriers}): a centre is ${baseMhz} + ${spacingMhz}n MHz for n from 1 to 19, with carriers ${carrierOffsetMhz} MHz to either side. If its row is wrong, change the incumbent first`,
  );
}

function* faultsOf(paper: PaperLicence): Iterable<Objection> {
  for (const field of ['prefecture', 'municipality'] as const) {
    if (!paper[field])
      yield wrong(
        field,
        t('既設局の登録にないため、入力してください。', "is required, since the incumbent's row has none"),
      );
  }
  if (paper.licenseeKind === 'individual' && paper.corporateNumber) {
    yield wrong(
      'corporateNumber',
      t('個人の場合は、法人番号を空欄にしてください。', 'must be left out for an individual'),
    );
  }
  // No test against the numbers given so far would keep a later one from being the same.
  if (/^[a-z]-lr-\d{6,}$/i.test(paper.licenceNumber.normalize('NFKC').replace(/\s/g, ''))) {
    yield wrong(
      'licenceNumber',
      t(
        'このシステムが付ける番号（A-LR-000123 など）と同じ形式は使えません。免許状の番号を入力してください。',
        'has the form of the numbers given here, such as A-LR-000123; give the one on the paper',
      ),
    );
  }
}

function* faultsOfTerm(
  { licensedOn, term, renewalRequestedOn }: PaperLicence,
  today: Day,
): Generator<Objection, void, void> {
  const between = (field: keyof EntryDto, first: Day, last: Day): Objection =>
    wrong(field, t(`${first} から ${last} までの日付にしてください。`, `must be from ${first} to ${last}`));
  const past = t(`本日（${today}）以前の日付にしてください。`, `must be today, ${today}, or earlier`);
  if (licensedOn > today) return yield wrong('licensedOn', past);
  // 免許手続規則18条: no renewal is applied for, and so none granted, more than six months ahead.
  const latestStart = addDays(monthsAfter(licensedOn, 6), 1);
  if (term.startsOn < licensedOn || term.startsOn > latestStart)
    return yield between('startsOn', licensedOn, latestStart);
  // 電波法13条.
  const latestEnd = termFrom(term.startsOn).expiresOn;
  if (term.expiresOn < term.startsOn || term.expiresOn > latestEnd)
    return yield between('expiresOn', term.startsOn, latestEnd);

  const { opensOn, closesOn } = renewalWindowOf(term);
  if (!renewalRequestedOn) {
    if (term.expiresOn >= today) return;
    const detail = t(
      '有効期間が満了しています。再免許後の免許状によるか、未処分の再免許の申請日を入力してください。',
      'has passed; use the renewed paper, or give the day of a renewal that is undecided',
    );
    yield wrong('expiresOn', detail);
  } else if (renewalRequestedOn > today) yield wrong('renewalRequestedOn', past);
  else if (renewalRequestedOn < opensOn || renewalRequestedOn > closesOn)
    yield between('renewalRequestedOn', opensOn, closesOn);
}

function* clashesOf({ callName, licenceNumber }: PaperLicence, stationId: string, office: Office): Iterable<Objection> {
  if (isTaken(callName, stationId, office.stationsCalled(callName), office.band)) {
    yield clash('callName', t('この識別信号は、他の無線局に指定されています。', 'belongs to another station'));
  }
  const holder = office.band.adoptedAs(licenceNumber);
  if (holder) yield clash('licenceNumber', t(`この番号は、${holder} の免許の番号です。`, `is the number of ${holder}`));
}
