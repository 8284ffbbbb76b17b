import { act } from '../../acts/index.js';
import { owns } from '../../platform/auth/caller.js';
import { t } from '../../platform/words.js';
import { DecisionDto } from '../decision.dto.js';
import { LICENCE } from '../kind.js';
import { refusalsAfter, type Dated } from '../licence.js';
import { requireQualified } from '../qualification.js';
import { Succeeded } from './file-succession.js';

export const SuccessionRefused = LICENCE.event<Dated>('SuccessionRefused', {
  evolve: (refusal, licence) => ({ succession: null, refusals: refusalsAfter(licence, 'succession', refusal) }),
  timeline: t('承継を許可しなかった', 'Refused the succession'),
  publish: ({ on }) => ['succession-refused', { on }],
});

export const InheritanceReviewed = LICENCE.event<Dated & { confirmed: boolean }>('InheritanceReviewed', {
  evolve({ confirmed, on, reason }, licence) {
    if (confirmed) return { inheritance: null };
    const { applicant, owner } = licence.inheritance!.predecessor;
    const refusals = refusalsAfter(licence, 'succession', { on, reason });
    return { inheritance: null, owner, particulars: { ...licence.particulars, applicant }, refusals };
  },
  timeline: ({ confirmed }) =>
    confirmed
      ? t('相続の届出と書面を確認した', "Confirmed the heir's notice and its proof")
      : t('相続の事実を確認できず、従前の免許人に戻した', 'Found no inheritance, and restored the former licensee'),
  publish: ({ on, confirmed }) => ['inheritance-reviewed', { on, confirmed }],
});

LICENCE.owes(({ inheritance, succession }) => {
  const task = { group: 'succession', act: 'succession-decision' } as const;
  return [
    inheritance && {
      ...task,
      kind: 'inheritance',
      title: t('相続の届出と書面の確認', "Check an heir's notice and its proof"),
    },
    succession && { ...task, kind: 'succession', title: t('承継の許可の処分', 'Decide a succession') },
  ];
});

export const DecideSuccession = act(LICENCE, {
  name: 'DecideSuccession',
  path: 'succession-decision',
  order: 90,
  article: '20条',
  by: ['examiner'],
  title: t('承継の処分・相続の確認', 'Decide the succession'),
  consequence: t(
    '認めると、承継人が免許人になります。相続の届出を認めないときは、従前の免許人に戻します。',
    "If it is granted, the successor is the licensee. If an heir's notice is not accepted, the former licensee is restored.",
  ),
  notes: "An heir's notice that is waiting, `inheritance`, is decided before any `succession`.",
  input: DecisionDto,
  example: { granted: true, reason: '承継人は審査基準に適合している。' },
  when: ({ succession, inheritance }) => succession !== null || inheritance !== null,
  // The heir's predecessor, and a successor, stand to get the file.
  skips: ({ succession, inheritance }, _, { caller }) => [
    owns(caller, inheritance?.predecessor ?? succession!) && 'own_file',
  ],
  decide({ succession, inheritance, conditions }, { granted, reason }, { today: on }) {
    if (inheritance) return [InheritanceReviewed({ on, reason, confirmed: granted })];
    if (!granted) return [SuccessionRefused({ on, reason })];
    requireQualified(succession!.criteria);
    return [Succeeded({ ...succession!, reason, conditions })];
  },
});
