import { act, type ActCommand, type FileKind, type FileState } from '../../acts/index.js';
import { APPLICATION } from '../../applications/index.js';
import { LICENCE } from '../../licences/index.js';
import { isName, owns, SYSTEM } from '../../platform/auth/caller.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import type { PublishedProcedureEvents } from '../../published/procedure.js';

class OwnershipDto extends ReasonDto {
  @Text({
    label: t('新しいアカウント', 'New account'),
    hint: t('同じ申請者・免許人の、別のアカウントです。', 'Another account of the same party.'),
  })
  owner!: string;
}

type Owned = FileState & { owner: string };

function declareOwnership<State extends Owned, Published>(
  fileKind: FileKind<State, Published>,
  noun: string,
  isKeptByLicence: (state: State) => boolean,
): ActCommand {
  // Each kind publishes this event, and has the one field that it changes.
  const kind = fileKind as unknown as FileKind<Owned, PublishedProcedureEvents>;
  const Changed = kind.event<{ on: string; owner: string; formerOwner: string; reason: string }>(
    `${noun}OwnerChanged`,
    {
      evolve: ({ owner }) => ({ owner }),
      timeline: t('管理するアカウントを変更した', 'Gave the file to another account'),
      publish: ({ on }) => ['owner-changed', { on }],
    },
  );
  return act(kind, {
    name: `Change${noun}Owner`,
    path: 'ownership',
    order: 190,
    by: ['examiner'],
    title: t('アカウントの変更', 'Give the file to another account'),
    consequence: t(
      '以後は新しいアカウントがこの案件を管理し、従前のアカウントは閲覧できなくなります。承継ではないため、申請者・免許人は変わりません。',
      'The new account has the file, and the former can no longer read it. The party stays the same: this is no succession.',
    ),
    input: OwnershipDto,
    example: { owner: 'invented-colleague', reason: '担当者が交代したため' },
    afterEnd: true,
    when: (state) => !isKeptByLicence(state as State),
    whyNot: () =>
      t(
        'この申請は免許とともに管理されます。免許のアカウントを変更してください。',
        'It goes with its licence: change the owner of that.',
      ),
    skips: (_, next, { caller }) => [owns(caller, next) && 'own_file'],
    decide({ owner: formerOwner }, { owner, reason }, { today }) {
      if (!isName(owner) || owner === SYSTEM.subject) {
        throw invalidAt('/owner', t('アカウントとして使えない名前です。', 'cannot be the name of an account'));
      }
      if (owner === formerOwner) throw invalidAt('/owner', t('現在のアカウントと同じです。', 'is the present owner'));
      return [Changed({ on: today, owner, formerOwner, reason })];
    },
  });
}

export const ChangeApplicationOwner = declareOwnership(
  APPLICATION,
  'Application',
  ({ kind, status }) => kind !== 'new_station' || status === 'granted',
);

export const ChangeLicenceOwner = declareOwnership(LICENCE, 'Licence', () => false);
