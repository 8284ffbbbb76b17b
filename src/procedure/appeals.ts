import { act, type ActCommand, type Duty, type FileKind, type FileState, type Scene } from '../acts/index.js';
import {
  APPEAL_OUTCOMES,
  APPEALABLE,
  createdBy,
  requireDocuments,
  type Appeal,
  type Appealable,
  type AppealFiling,
  type Contested,
  type Ruling,
} from '../applications/index.js';
import { parse } from '../platform/input/parse.js';
import type { DomainEvent } from '../platform/log/event-schemas.js';
import { conflict, invalidAt, notFound } from '../platform/problem.js';
import { t } from '../platform/words.js';
import type { PublishedProcedureEvents } from '../published/procedure.js';
import type { Day } from '../rules/calendar.js';
import { AppealDto, AppealParams, AppealReferralDto, RulingDto } from './appeal.dtos.js';

const MOST_APPEALS = 100;

type Appealed = FileState & { appeals: Appeal[] };

/** What an appeal must know of one kind of file. */
export interface Forum<State> {
  /** Leads the names of its commands and events. */
  noun: string;
  /** The decisions that still stand, the gravest first. */
  standing: (state: State) => Contested[];
  /** Those that can be appealed even if none stands, as a suspension that has run its course. */
  spent: readonly Appealable[];
  /** What follows at once when a ruling sets aside a decision that stands. */
  setAside: (state: State, appeal: Appeal, reason: string, scene: Scene) => DomainEvent[];
}

export const isSameDecision = (a: Contested, b: Contested): boolean =>
  a.against === b.against && a.decidedOn === b.decidedOn && a.restrictionId === b.restrictionId;

const pendingIn = ({ appeals }: Appealed): Appeal[] => appeals.filter(({ ruling }) => !ruling);

/** Gives a kind of file the appeal, its referral and its ruling. */
export function declareAppeals<State extends Appealed, Published>(
  fileKind: FileKind<State, Published>,
  forum: Forum<State>,
): Record<'file' | 'refer' | 'rule', ActCommand> {
  // Each kind publishes these events, and has the one field that they change.
  const kind = fileKind as unknown as FileKind<Appealed, PublishedProcedureEvents>;
  const { noun, standing, spent, setAside } = forum as unknown as Forum<Appealed>;
  const changed = ({ appeals }: Appealed, id: string, changes: Partial<Appeal>): Partial<Appealed> => ({
    appeals: appeals.map((appeal) => (appeal.id === id ? { ...appeal, ...changes } : appeal)),
  });

  const Filed = kind.event<AppealFiling>(`${noun}AppealFiled`, {
    evolve: (filing, { appeals }) => ({ appeals: [...appeals, { ...filing, referredOn: null, ruling: null }] }),
    timeline: ({ against }) =>
      t(`審査請求があった（${APPEALABLE[against].ja}）`, `Appealed: ${APPEALABLE[against].en.toLowerCase()}`),
    publish: ({ id, against, filedOn }) => ['appeal-filed', { appealId: id, against, filedOn }],
  });
  const Referred = kind.event<{ appealId: string; referredOn: Day }>(`${noun}AppealReferred`, {
    evolve: ({ appealId, referredOn }, state) => changed(state, appealId, { referredOn }),
    timeline: t('審査請求を電波監理審議会の議に付した', 'Referred the appeal to the council'),
    publish: ({ appealId, referredOn }) => ['appeal-referred', { appealId, referredOn }],
  });
  const Ruled = kind.event<Ruling & { appealId: string }>(`${noun}AppealRuled`, {
    evolve: ({ appealId, ...ruling }, state) => changed(state, appealId, { ruling }),
    timeline: ({ outcome }) =>
      t(`審査請求が終わった：${APPEAL_OUTCOMES[outcome].ja}`, `The appeal ended. ${APPEAL_OUTCOMES[outcome].en}`),
    publish: ({ appealId, outcome, on }) => ['appeal-ruled', { appealId, outcome, on }],
  });
  kind.owes((state) => pendingIn(state).map(dutyOf));

  const file = act(kind, {
    name: `Appeal${noun}Decision`,
    path: 'appeals',
    order: 200,
    article: '83条',
    by: ['applicant', 'examiner'],
    title: t('審査請求', 'Appeal a decision'),
    consequence: t(
      '総務大臣への審査請求を記録します。裁決があるまで、処分の効力は続きます。',
      'An appeal to the Minister is recorded. The decision stands until there is a ruling.',
    ),
    input: AppealDto,
    example: { grounds: '処分の原因とされた事実に誤りがあるため、処分の取消しを求める。' },
    status: 201,
    returns: 'Appeal',
    afterEnd: true,
    when: (state) => state.appeals.length < MOST_APPEALS && standing(state).length + spent.length > 0,
    decide(state, { against, restrictionId, documents = [], filedOn: given, ...filing }, { today, freshId }) {
      const contested = contestedIn(standing(state), spent, { against, restrictionId });
      const filedOn = requireDay('/filedOn', given, contested.decidedOn, today);
      requireDocuments(state, documents);
      return [Filed({ id: freshId, ...contested, filedOn, ...filing, documents })];
    },
    answer: ({ appeals }, { body, context }) =>
      createdBy(context, appeals, ({ grounds }) => grounds === parse(AppealDto, body).grounds),
  });

  const refer = act(kind, {
    name: `Refer${noun}Appeal`,
    path: 'appeals/:appealId/referral',
    order: 210,
    article: '85条',
    by: ['examiner'],
    title: t('審査請求の付議の記録', 'Record the referral of an appeal'),
    consequence: t(
      '審査請求が電波監理審議会の議に付されたことを記録します。',
      'It records that the appeal has gone to the council.',
    ),
    input: AppealReferralDto,
    query: AppealParams,
    example: {},
    afterEnd: true,
    when: (state) => pendingIn(state).some(({ referredOn }) => !referredOn),
    decide(state, { appealId, referredOn }, { today }) {
      const appeal = pendingAppeal(state, appealId);
      if (appeal.referredOn)
        throw conflict(t('この審査請求は、すでに付議されています。', 'That appeal has been referred.'));
      return [Referred({ appealId, referredOn: requireDay('/referredOn', referredOn, appeal.filedOn, today) })];
    },
  });

  const rule = act(kind, {
    name: `RuleOn${noun}Appeal`,
    path: 'appeals/:appealId/ruling',
    order: 220,
    article: '94条',
    by: ['examiner'],
    title: t('裁決の記録', 'Record the ruling on an appeal'),
    consequence: t(
      '認容の裁決では、停止や制限は直ちに終わり、拒否された新設や再免許の申請は審査に戻ります。失われた免許は、続いて回復の手続をとります。',
      'If it is upheld, a stop or a restriction ends at once, and a refused new station or renewal is examined again. A licence that has ended must then be reinstated.',
    ),
    input: RulingDto,
    query: AppealParams,
    example: { outcome: 'dismissed', reason: '審査請求の期間を過ぎているため' },
    afterEnd: true,
    when: (state) => pendingIn(state).length > 0,
    decide(state, { appealId, outcome, ruledOn, reason }, scene) {
      const appeal = pendingAppeal(state, appealId);
      if (!appeal.referredOn && (outcome === 'upheld' || outcome === 'rejected')) {
        throw conflict(
          t(
            '却下する場合を除き、先に電波監理審議会への付議を記録してください（電波法85条）。',
            'Unless it is dismissed, an appeal goes to the council first (電波法85条). Record its referral.',
          ),
        );
      }
      const on = requireDay('/ruledOn', ruledOn, appeal.referredOn ?? appeal.filedOn, scene.today);
      const falls = outcome === 'upheld' && standing(state).some((decision) => isSameDecision(decision, appeal));
      return [Ruled({ appealId, outcome, on, reason }), ...(falls ? setAside(state, appeal, reason, scene) : [])];
    },
  });
  return { file, refer, rule };
}

function dutyOf({ id: appealId, referredOn }: Appeal): Duty {
  const [step, title] = referredOn
    ? ['ruling', t('審査請求の裁決の記録', 'Record the ruling on an appeal')]
    : ['referral', t('審査請求の電波監理審議会への付議', 'Refer an appeal to the council')];
  return {
    kind: `appeal:${appealId}`,
    group: 'decision',
    title,
    act: `appeals/:appealId/${step}`,
    params: { appealId },
  };
}

function pendingAppeal({ appeals }: Appealed, id: string): Appeal {
  const appeal = appeals.find((each) => each.id === id);
  if (!appeal) throw notFound('appeal', id);
  if (appeal.ruling) throw conflict(t('この審査請求は、すでに終わっています。', 'That appeal has ended.'));
  return appeal;
}

/** A ruling may undo the decision, so it is never guessed among several. */
function contestedIn(standing: Contested[], spent: readonly Appealable[], named: Partial<Contested>): Contested {
  const { against, restrictionId } = named;
  const matches = standing.filter(
    (each) =>
      each.against === (against ?? each.against) && each.restrictionId === (restrictionId ?? each.restrictionId),
  );
  if (matches.length === 1) return matches[0];
  if (restrictionId || (against === 'restriction' && matches.length > 1)) {
    throw invalidAt(
      '/restrictionId',
      t('現在の制限の中から1つ選んでください。', 'must name one restriction that is in force'),
    );
  }
  if (against && spent.includes(against)) return { against };
  const choices = [...new Set([...standing.map((each) => each.against), ...spent])];
  throw invalidAt(
    '/against',
    t(
      `次の中から選んでください：${choices.map((each) => APPEALABLE[each].ja).join('、')}。`,
      `must be one of ${choices.join(', ')}`,
    ),
  );
}

function requireDay(pointer: string, given: Day | undefined, earliest: Day | undefined, today: Day): Day {
  const day = given ?? today;
  if (day > today) throw invalidAt(pointer, t('本日までの日付にしてください。', 'must not be after today'));
  if (day < (earliest ?? day))
    throw invalidAt(pointer, t(`${earliest} 以降の日付にしてください。`, `must be ${earliest} or later`));
  return day;
}
