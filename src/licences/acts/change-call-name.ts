import { act, step } from '../../acts/index.js';
import { CallNames, callNameTaken, isTaken } from '../../applications/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { t } from '../../platform/words.js';
import type { BandEvent } from '../../spectrum/index.js';
import { LICENCE } from '../kind.js';
import type { Dated } from '../licence.js';

class CallNameDto extends ReasonDto {
  @Text({
    label: t('新しい識別信号', 'New call name'),
    hint: t('他の無線局と同じものは指定できません。', 'No other station may have it.'),
  })
  callName!: string;
}

export const CallNameChanged = LICENCE.event<Dated & { callName: string }>('CallNameChanged', {
  evolve: ({ callName }) => ({ callName, sharesCallName: false }),
  timeline: ({ callName }) => t(`識別信号を「${callName}」に変更した`, `Changed the call name to ${callName}`),
  publish: ({ on }) => ['call-name-changed', { on }],
});

export const CallNameFoundShared = LICENCE.event<{ withStationId: string }>('CallNameFoundShared', {
  evolve: () => ({ sharesCallName: true }),
  timeline: t(
    '識別信号が他の無線局と重複していることが分かった',
    'Found that an earlier station has the same call name',
  ),
  publish: ({ withStationId }) => ['call-name-found-shared', { withStationId }],
});

LICENCE.owes(({ sharesCallName }) => [
  sharesCallName && {
    kind: 'shared_call_name',
    group: 'decision',
    title: t('重複した識別信号の変更', 'Change a call name that another station has'),
    act: 'call-name',
  },
]);

/** A store may hold two stations under one name. Only an examiner can designate another, so the later one joins the queue. */
export const NoteSharedCallName = step(LICENCE, {
  name: 'NoteSharedCallName',
  decide: ({ ending, sharesCallName, callName }, found: { callName: string; withStationId: string }) =>
    ending || sharesCallName || callName !== found.callName
      ? []
      : [CallNameFoundShared({ withStationId: found.withStationId })],
});

export const ChangeCallName = act(LICENCE, {
  name: 'ChangeCallName',
  path: 'call-name',
  article: '19条',
  by: ['examiner'],
  title: t('識別信号の指定の変更', 'Change the call name'),
  consequence: t('免許記録の識別信号を書き換えます。', 'The licence record shows the new call name.'),
  input: CallNameDto,
  example: { callName: 'かくうみやこレーダー', reason: '免許人の申請による' },
  usesLedger: true,
  consult: async (_, services, body) => ({
    namesakes: await services.get(CallNames).stationsCalled(parse(CallNameDto, body).callName),
  }),
  decide({ id: stationId, holdId }, { callName, reason }, { today, band, namesakes }) {
    if (isTaken(callName, stationId, namesakes, band)) throw callNameTaken();
    const claimed: BandEvent = { type: 'HoldConfirmed', data: { holdId, stationId, callName } };
    return [claimed, CallNameChanged({ on: today, callName, reason })];
  },
});
