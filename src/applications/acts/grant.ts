import { act, type Scene } from '../../acts/index.js';
import { Day, ListOf, Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { invalid, Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { codesOf, publishedAssignment } from '../../published/shapes.js';
import { monthsAfter } from '../../rules/calendar.js';
import { BandLedger, unmetCriteria, type BandEvent } from '../../spectrum/index.js';
import { movedTo, needsReview, type Designations, type Grant } from '../application.js';
import { CallNames, callNameTaken, isTaken } from '../call-names.js';
import { missingNotes } from '../conditions.js';
import { requireDeadline } from '../deadlines.js';
import { checkFindings, documentSkipped, FindingDto } from '../findings.js';
import { APPLICATION } from '../kind.js';
import { holdOf, requireCurrent } from '../overtaken.js';

const optional = true;

class GrantDto {
  @Text({
    label: t('審査結果', 'Screening'),
    hint: t('確認した審査結果の番号です。', 'The id of the screening that you read.'),
  })
  screeningId!: string;
  @ListOf(() => FindingDto, {
    optional,
    max: 50,
    label: t('所見', 'Findings'),
    hint: t('確認を要する項目ごとに必要です。', 'One for each criterion that needs review, and for no other.'),
  })
  findings?: FindingDto[];
  @Day({
    optional,
    label: t('工事落成の期限', 'Completion deadline'),
    hint: t('省略すると1年後になります。', 'One year from today when left out.'),
  })
  completionDeadline?: string;
  @Text({
    optional,
    label: t('識別信号', 'Call name'),
    hint: t('省略すると、重複しないものを指定します。', 'A unique one when left out.'),
  })
  callName?: string;
  @Text({
    optional,
    label: t('運用許容時間', 'Operating hours'),
    hint: t('省略すると「常時」になります。', '常時 (at all times) when left out.'),
  })
  operatingHours?: string;
}

export const Granted = APPLICATION.event<Grant>('ApplicationGranted', {
  evolve: (grant, _, signature) => ({ ...movedTo('granted'), grant: { ...grant, ...signature } }),
  timeline: ({ provisional }) =>
    provisional ? t('予備免許を与えた', 'Granted a provisional licence') : t('変更を許可した', 'Permitted the change'),
  publish: ({ screeningId, assignment, conditions }) => [
    'granted',
    { screeningId, assignment: publishedAssignment(assignment), conditionCodes: codesOf(conditions) },
  ],
});

APPLICATION.owes(({ status, kind, submittedAt }) => [
  status === 'awaiting_decision' && {
    kind: 'decision',
    group: 'decision',
    title:
      kind === 'new_station'
        ? t('免許の申請の処分', 'Decide an application')
        : t('変更の申請の処分', 'Decide a change'),
    act: 'grant',
    since: submittedAt,
  },
]);

export const GrantApplication = act(APPLICATION, {
  name: 'GrantApplication',
  path: 'grant',
  order: 70,
  article: '8条',
  by: ['examiner'],
  title: t('予備免許・許可', 'Grant'),
  consequence: t(
    '新しい無線局には予備免許を与え、変更の申請には許可をします。いずれも注1・注2 が付きます。',
    'A new station gets its provisional licence, and a change its permission. Either carries 注1 and 注2.',
  ),
  notes:
    'Read the application first. Give `screening.id` as `screeningId`, and an accepting finding for each criterion in `needsReview`.',
  input: GrantDto,
  example: {
    screeningId: 'last-read',
    findings: [
      { criterion: 'site', accepted: true, reason: '高性能型気象レーダーの観測範囲を補完する位置である。' },
      { criterion: 'site.elevation', accepted: true, reason: '地盤高を測量図で確認した。' },
      { criterion: 'protection.cs', accepted: true, reason: '運用調整に関する資料を確認した。' },
    ],
  },
  when: ({ status }) => status === 'awaiting_decision',
  usesLedger: true,
  async consult(application, services, body) {
    const serial = holdOf(application, await services.get(BandLedger).read())?.since ?? 0;
    const { callName = callNameFor(serial) } = parse(GrantDto, body);
    return { namesakes: await services.get(CallNames).stationsCalled(callName) };
  },
  skips: (_, { findings }) => [documentSkipped(findings)],
  decide(application, input, scene) {
    const { kind, stationId, screening, assignment, conditions } = application;
    const { screeningId, findings = [], ...designated } = input;
    const hold = holdOf(application, scene.band);
    // The status implies all of these. A wrong grant blinds a radar, so they are checked anyway.
    if (!screening || !assignment || !hold || missingNotes(conditions).length + unmetCriteria(screening).length > 0) {
      throw new Problem(
        409,
        t(
          'チャンネルと注1・注2 がそろい、不適合の項目がないことが必要です。',
          'A grant needs a channel, both notes and no unmet criterion.',
        ),
      );
    }
    if (screeningId !== screening.id) {
      throw new Problem(
        409,
        t(
          '審査結果が更新されています。申請を改めて確認してください。',
          'That screening is superseded or unknown. Read the application again.',
        ),
        [
          {
            pointer: '/screeningId',
            detail: t('最新の審査結果ではありません。', 'is not the id of the current screening'),
          },
        ],
      );
    }
    if (kind !== 'new_station') refuseAny(designated);
    const provisional =
      kind === 'new_station'
        ? { serial: hold.since, designations: designate(designated, hold.since, stationId, scene) }
        : null;
    checkFindings(application, findings, needsReview(application));
    requireCurrent(application, scene);

    const confirmed: BandEvent = {
      type: 'HoldConfirmed',
      data: { holdId: hold.id, stationId, callName: provisional?.designations.callName },
    };
    return [confirmed, Granted({ screeningId, findings, assignment, conditions, provisional })];
  },
});

const callNameFor = (serial: number): string => `きしょうレーダー${serial}`;

function refuseAny(designated: Partial<Designations>): void {
  const detail = t('新しい無線局にだけ指定できます。', 'is designated only for a new station');
  const faults = Object.keys(designated).map((field) => ({ pointer: `/${field}`, detail }));
  if (faults.length > 0) throw invalid(faults);
}

function designate(
  given: Partial<Designations>,
  serial: number,
  stationId: string,
  { today, band, namesakes }: Scene & { namesakes: string[] },
): Designations {
  const { completionDeadline = monthsAfter(today, 12), operatingHours = '常時' } = given;
  requireDeadline('/completionDeadline', completionDeadline, today);
  let callName = given.callName ?? callNameFor(serial);
  if (isTaken(callName, stationId, namesakes, band)) {
    if (given.callName) throw callNameTaken();
    callName = `${callName}の${band.revision}`;
  }
  return { completionDeadline, callName, operatingHours };
}
