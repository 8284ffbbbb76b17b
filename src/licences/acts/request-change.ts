import { isDeepStrictEqual } from 'node:util';
import { act, ONLY_EXAMINERS } from '../../acts/index.js';
import {
  APPLICATION,
  CHANNEL,
  checkOrder,
  choiceAt,
  coordinationsFor,
  keepsPowers,
  particularsIn,
  SWAPPED,
} from '../../applications/index.js';
import {
  AntennaDto,
  ApplicationDto,
  CoordinationDto,
  CsProtectionDto,
  OperationDto,
  ReceiverDto,
  SiteDto,
  TransmitterDto,
} from '../../forms/application.dto.js';
import { hasRole, owns } from '../../platform/auth/caller.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { fieldsOf, Flag, ListOf, Nested, Num, Text, type FieldOptions } from '../../platform/input/fields.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { derivedId } from '../../platform/log/derived-id.js';
import { invalidAt, Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { BandLedger, isSameCandidate } from '../../spectrum/index.js';
import { LICENCE } from '../kind.js';
import type { ChangeRequest } from '../licence.js';
import { carriedOut, hearingSkipped, PROPOSAL_ID, proposalFor } from '../proposals.js';
import { particularsOfAdopted } from '../paper-change.js';

/** A section as the application has it, which replaces that of the licence if it is given. */
function section(name: keyof ApplicationDto): FieldOptions {
  const { label, hint } = fieldsOf(ApplicationDto).get(name)!;
  return { optional: true, label, hint };
}

class ChangeDto extends ReasonDto {
  @Num({
    ...CHANNEL,
    optional: true,
    hint: t('周波数を変更するときだけ入力します。', 'Only for a change of frequency.'),
  })
  channel?: number;
  @Flag(SWAPPED) swapped?: boolean;
  @Flag({
    optional: true,
    label: t('変更命令（電波法71条）', 'By order (article 71)'),
    hint: t(
      '審査担当者だけが指定できます。周波数と空中線電力に限ります。',
      'For examiners, and only for frequency or power.',
    ),
  })
  byOrder?: boolean;
  @Text({
    ...PROPOSAL_ID,
    optional: true,
    hint: t('変更命令のときだけ指定します。', 'Only for an order: the proposal that came before it.'),
  })
  proposalId?: string;
  @Nested(() => SiteDto, section('site')) site?: SiteDto;
  @Nested(() => TransmitterDto, section('transmitter')) transmitter?: TransmitterDto;
  @Nested(() => AntennaDto, section('antenna')) antenna?: AntennaDto;
  @Nested(() => ReceiverDto, section('receiver')) receiver?: ReceiverDto;
  @Nested(() => OperationDto, section('operation')) operation?: OperationDto;
  @Nested(() => CsProtectionDto, section('csProtection')) csProtection?: CsProtectionDto;
  @ListOf(() => CoordinationDto, section('coordinations')) coordinations?: CoordinationDto[];
}

export const ChangeRequested = LICENCE.event<ChangeRequest>('ChangeRequested', {
  evolve: (request, licence, { at }) => ({
    change: { ...request, permitted: null },
    ...carriedOut(licence, request, at),
  }),
  timeline: ({ byOrder }) =>
    byOrder ? t('変更命令の審査を始めた', 'Opened an order to change') : t('変更を申請した', 'Applied for a change'),
  publish: ({ applicationId, kind, byOrder, proposalId }) => [
    'change-requested',
    { applicationId, kind, byOrder, proposalId },
  ],
});

export const RequestChange = act(LICENCE, {
  name: 'RequestChange',
  path: 'changes',
  order: 40,
  article: '9条、17条、19条、71条',
  by: ['applicant', 'examiner'],
  title: t('変更の申請', 'Request or order a change'),
  consequence: t(
    '変更後の内容を、新しい申請として審査します。許可されるまで、現在の免許の内容は変わりません。',
    'The change is screened and decided as an application of its own. Until then the licence stays as it is.',
  ),
  notes: 'Each section given replaces that of the licence. The application is `change.applicationId`.',
  input: ChangeDto,
  example: { site: { ...EXAMPLE_PARTICULARS.site, antennaHeightM: 28 }, reason: '鉄塔をかさ上げするため' },
  overKafka: true,
  when: ({ change, succession, hasLapsed }) => !change && !succession && !hasLapsed,
  whyNot: ({ change, succession }) =>
    (change ?? succession)
      ? t('先に、手続中の変更又は承継を終えてください。', 'A change or a succession is under way.')
      : undefined,
  async consult({ id, holdId }, services) {
    const hold = (await services.get(BandLedger).read()).holdsOf(id).find((own) => own.id === holdId);
    const granted = hold && (await services.get(Aggregates).find(APPLICATION, hold.applicationId));
    return { earlierChoice: granted?.channelChoice ?? null };
  },
  skips: (licence, input, scene) =>
    input.byOrder
      ? [owns(scene.caller, licence) && 'own_file', hearingSkipped(licence, 'order', input, scene.today)]
      : [],
  decide(
    licence,
    { channel, swapped, byOrder = false, proposalId, reason, ...sections },
    { caller, band, policy, earlierChoice },
  ) {
    if (byOrder && !hasRole(caller, 'examiner')) throw new Problem(403, ONLY_EXAMINERS);
    if (proposalId && !byOrder)
      throw invalidAt('/proposalId', t('変更命令のときだけ指定できます。', 'is only for an order'));
    const decidedBy = proposalFor(licence, 'order', proposalId)?.decidedBy ?? policy.orderAuthority;
    const { id, particulars: before, assignment } = licence;
    const stillKnown = before.coordinations.filter(({ stationId }) => band.stationsWithId(stationId).length > 0);
    const particulars = licence.adoption
      ? particularsOfAdopted({ ...before, coordinations: stillKnown }, sections, band, id)
      : particularsIn({ ...before, coordinations: stillKnown, ...sections }, band, id);
    const candidate = {
      channel: channel ?? assignment.channel,
      swapped: swapped ?? (channel ? false : assignment.swapped),
    };
    const keepsFrequency = isSameCandidate(assignment, candidate);
    if (keepsFrequency && isDeepStrictEqual(particulars, before)) {
      throw invalidAt(
        '',
        t('変更する内容がありません。', 'changes nothing: give a section that differs, or another channel'),
      );
    }
    if (byOrder) checkOrder(before, particulars);

    // Before completion, frequency and power change under 19条, and all else under 9条.
    const kind = !licence.issue && !byOrder && keepsFrequency && keepsPowers(before, particulars) ? 'design' : 'change';
    // A station that moves keeps its channel where it can. One that names a channel is asking for that one alone.
    const otherwise = kind === 'design' || channel !== undefined || swapped !== undefined ? 'none' : 'any';
    return [
      ChangeRequested({
        applicationId: derivedId('change', id, licence.revision),
        kind,
        byOrder,
        ...(byOrder && { decidedBy, proposalId }),
        reason,
        particulars,
        coordinations: coordinationsFor(particulars, band, licence),
        preference: { ...candidate, otherwise },
        channelChoice: choiceAt(particulars, earlierChoice),
        baseHoldId: licence.holdId,
      }),
    ];
  },
});
