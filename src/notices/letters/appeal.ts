import { APPEAL_OUTCOMES, APPEALABLE, type Appeal, type AppealOutcome } from '../../applications/index.js';
import { t, type Words } from '../../platform/words.js';
import { dayText } from '../../rules/day-text.js';
import { MINISTER } from '../authority.js';
import type { Letter } from '../notice.js';
import type { Writers } from '../writers.js';
import { dated, radioAct } from './phrases.js';

interface Appealed {
  appeals: Appeal[];
}

const RULINGS: Record<AppealOutcome, Words> = {
  upheld: t(
    'には理由があると認め、下記の処分を取り消す裁決をしました。',
    'is upheld, and the decision below is set aside.',
  ),
  rejected: t(
    'には理由がないため、これを棄却する裁決をしました。下記の処分は、変わりません。',
    'is rejected on its merits. The decision below stands.',
  ),
  dismissed: t(
    'は不適法であるため、これを却下する裁決をしました。下記の処分は、変わりません。',
    'is dismissed as inadmissible. The decision below stands.',
  ),
  withdrawn: t('は、取下げにより終了しました。', 'has ended, as it was withdrawn.'),
};

/** 行政事件訴訟法14条 and 46条1項. 電波法97条 names the court, except for a dismissal. */
function actionAgainst(outcome: AppealOutcome): Words[] {
  const court = outcome === 'rejected' ? t('東京高等裁判所に', ' in the Tokyo High Court') : t('', '');
  return [
    t(
      `この裁決に不服があるときは、この裁決があったことを知った日から6か月以内に、国を被告として（訴訟において国を代表する者は法務大臣となります。）、${court.ja}裁決の取消しの訴えを提起することができます。ただし、裁決の日から1年を経過したときは、正当な理由がある場合を除き、提起することができません。`,
      `You may sue the state, represented by the Minister of Justice,${court.en} to have this ruling revoked, within 6 months of learning of it. Unless there is good cause, no action can be brought once 1 year has passed from the ruling.`,
    ),
  ];
}

function aboutAppeal({
  against,
  decidedOn,
  filedOn,
  appellant,
}: Appeal): Pick<Letter, 'terms' | 'authority' | 'addressee'> {
  return {
    authority: MINISTER,
    addressee: appellant === undefined ? undefined : { name: appellant, address: null },
    terms: [
      [t('審査請求に係る処分', 'The decision appealed'), APPEALABLE[against]],
      decidedOn !== undefined && [t('処分の日', 'Decided on'), dayText(decidedOn)],
      [t('審査請求の日', 'Appealed on'), dayText(filedOn)],
    ],
  };
}

const appealIn = ({ appeals }: Appealed, id: string): Appeal => appeals.find((each) => each.id === id)!;

/** `noun` leads the names of that kind's events. */
export const appealLetters = (noun: 'Application' | 'Licence'): Writers<Appealed> => ({
  [`${noun}AppealFiled`]: ({ id }: { id: string }, { after }) => ({
    kind: 'appeal_receipt',
    title: t('審査請求受付通知書', 'Receipt of an appeal'),
    article: radioAct('第83条'),
    statement: t(
      '下記の処分についての審査請求を受け付けました。',
      'Your appeal against the decision below has been received.',
    ),
    ...aboutAppeal(appealIn(after, id)),
    guidance: [
      t(
        '審査請求は、却下する場合を除き、電波監理審議会の議に付します（電波法第85条）。裁決があるまで、処分の効力は続きます。',
        'Unless it is dismissed, it goes to the council (電波監理審議会; Radio Act, article 85). The decision stands until there is a ruling.',
      ),
    ],
  }),

  [`${noun}AppealRuled`]({ appealId }: { appealId: string }, { after }) {
    const appeal = appealIn(after, appealId);
    const { outcome, on, reason } = appeal.ruling!;
    const [isWithdrawn, adverse] = [outcome === 'withdrawn', outcome === 'rejected' || outcome === 'dismissed'];
    return {
      kind: 'ruling',
      title: isWithdrawn ? t('審査請求終了通知書', 'An appeal has ended') : t('裁決通知書', 'Notice of a ruling'),
      article: isWithdrawn
        ? t('行政不服審査法第27条', 'Administrative Complaint Review Act, article 27')
        : radioAct('第94条'),
      statement: dated(
        appeal.filedOn,
        (day) => `${day}付けの審査請求${RULINGS[outcome].ja}`,
        (day) => `Your appeal of ${day} ${RULINGS[outcome].en}`,
      ),
      ...aboutAppeal(appeal),
      background: [
        appeal.referredOn !== null && [
          t('電波監理審議会への付議', 'Referred to the council'),
          dayText(appeal.referredOn),
        ],
        [isWithdrawn ? t('取下げの日', 'Withdrawn on') : t('裁決の日', 'Ruled on'), dayText(on)],
        [t('結果', 'Outcome'), APPEAL_OUTCOMES[outcome]],
      ],
      reasons: [reason],
      guidance: [
        outcome === 'upheld' &&
          t(
            'この裁決に従った再審査、制限の解除又は免許の回復については、別に通知します。免許が失効している無線局は、回復の通知があるまで運用しないでください。',
            'You will be told separately of any new examination, lifting or reinstatement that follows. If the licence has ended, do not operate until you are told that it is reinstated.',
          ),
      ],
      adverse,
      remedy: adverse ? actionAgainst(outcome) : undefined,
    };
  },
});
