import { act } from '../../acts/index.js';
import type { Condition } from '../../applications/index.js';
import { ApplicantDto } from '../../forms/application.dto.js';
import { owns } from '../../platform/auth/caller.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Nested, OneOf, Text } from '../../platform/input/fields.js';
import { conflict, invalidAt } from '../../platform/problem.js';
import { t, type Words } from '../../platform/words.js';
import { codesOf } from '../../published/shapes.js';
import { dayOf } from '../../rules/calendar.js';
import { applicantCriteria } from '../../rules/criteria/applicant.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { LICENCE } from '../kind.js';
import { refusalsAfter, type Licence, type Succession } from '../licence.js';

const KINDS: Record<Succession['kind'], Words> = {
  inheritance: t('相続', 'Inheritance'),
  merger: t('合併', 'Merger'),
  split: t('分割', 'Split'),
  transfer: t('事業の譲渡', 'Transfer'),
};

class SuccessionDto extends ReasonDto {
  @OneOf(Object.keys(KINDS), {
    names: KINDS,
    label: t('承継の原因', 'Kind'),
    hint: t('相続は届出で足ります。それ以外は許可が必要です。', 'An heir gives notice. The others need permission.'),
  })
  kind!: Succession['kind'];
  @Nested(() => ApplicantDto, {
    label: t('承継人', 'Successor'),
    hint: t('免許人の地位を引き継ぐ者です。', 'Whoever is to hold the licence from then on.'),
  })
  successor!: ApplicantDto;
  @Text({
    label: t('承継人のアカウント', "The successor's account"),
    hint: t('承継の後は、このアカウントが免許を管理します。', 'It will own the licence.'),
  })
  owner!: string;
  @Text({
    optional: true,
    label: t('事実を証する書面', 'Proof'),
    hint: t('戸籍謄本、契約書などの名称です。', 'The documents that show it, such as a family register or a contract.'),
  })
  proof?: string;
}

export const SuccessionRequested = LICENCE.event<Succession>('SuccessionRequested', {
  evolve: (succession) => ({ succession }),
  timeline: ({ kind }) =>
    t(`${KINDS[kind].ja}による承継の許可を申請した`, `Applied for a succession by ${KINDS[kind].en.toLowerCase()}`),
  publish: ({ kind }) => ['succession-requested', { kind }],
});

export const Succeeded = LICENCE.event<Succession & { conditions: Condition[] }>('LicenceSucceeded', {
  evolve({ kind, owner, successor, proof }, licence, { at }) {
    const { particulars, inheritance } = licence;
    const predecessor = inheritance?.predecessor ?? { applicant: particulars.applicant, owner: licence.owner };
    return {
      owner,
      particulars: { ...particulars, applicant: successor },
      refusals: refusalsAfter(licence, 'succession'),
      ...(kind === 'inheritance'
        ? { inheritance: { notifiedOn: dayOf(at), proof, predecessor } }
        : { succession: null }),
    };
  },
  timeline: ({ successor }) =>
    t(`${successor.name}が免許人の地位を承継した`, `${successor.name} succeeded to the licence`),
  publish: ({ kind, successor, conditions }) => [
    'succeeded',
    { kind, licensee: successor.kind === 'individual' ? null : successor.name, conditionCodes: codesOf(conditions) },
  ],
});

const isIndividual = ({ particulars }: Licence): boolean => particulars.applicant.kind === 'individual';
const isBusy = ({ change, succession }: Licence): boolean => change !== null || succession !== null;
const BUSY = t('先に、手続中の変更又は承継を終えてください。', 'A change or a succession is under way.');

export const FileSuccession = act(LICENCE, {
  name: 'FileSuccession',
  path: 'succession',
  order: 80,
  article: '20条',
  by: ['applicant', 'examiner'],
  title: t('承継の届出・申請', 'File a succession'),
  consequence: t(
    '相続では直ちに、それ以外では許可された時に、免許とその記録が承継人に移ります。',
    'The licence and its files pass to the successor: at once to an heir, and to any other once it is permitted.',
  ),
  input: SuccessionDto,
  example: {
    kind: 'transfer',
    successor: {
      ...EXAMPLE_PARTICULARS.applicant,
      name: '架空ホールディングス株式会社',
      corporateNumber: '7000000000002',
    },
    owner: 'invented-successor',
    reason: '事業を譲渡するため',
  },
  overKafka: true,
  // 20条1項: an heir succeeds by law, whatever else is pending.
  when: (licence) => isIndividual(licence) || !isBusy(licence),
  whyNot: ({ ending }) => (ending ? undefined : BUSY),
  // An heir has the file at once, so an examiner could take it this way.
  skips: (licence, heir, { caller }) => [
    heir.kind === 'inheritance' && owns(caller, heir) && !owns(caller, licence) && 'own_file',
  ],
  decide(licence, succession) {
    const { kind, successor } = succession;
    if (kind === 'inheritance') {
      if (!isIndividual(licence))
        throw invalidAt(
          '/kind',
          t('相続は、免許人が個人の場合に限ります。', 'does not fit the licensee: only an individual leaves heirs'),
        );
      if (successor.kind !== 'individual')
        throw invalidAt('/successor/kind', t('相続人は個人に限ります。', 'must be individual for an heir'));
      return [Succeeded({ ...succession, criteria: [], conditions: licence.conditions })];
    }
    if (kind !== 'transfer' && isIndividual(licence)) {
      throw invalidAt(
        '/kind',
        t('個人には、合併も分割もありません。', 'does not fit the licensee: an individual cannot merge or split'),
      );
    }
    if (isBusy(licence)) throw conflict(BUSY);
    return [SuccessionRequested({ ...succession, criteria: applicantCriteria(successor) })];
  },
});
