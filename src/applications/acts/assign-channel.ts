import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Flag, Num } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { publishedAssignment } from '../../published/shapes.js';
import { nameOf, rankOf } from '../../rules/channel-plan.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import type { Assignment } from '../../rules/screening-result.js';
import { isSameCandidate, unmetCriteria } from '../../spectrum/index.js';
import { isScreened, movedTo, type ChannelChoice } from '../application.js';
import { APPLICATION } from '../kind.js';

export const CHANNEL = {
  integer: true,
  min: 1,
  max: 19,
  label: t('チャンネル', 'Channel'),
  hint: t('1 から 19 までの番号です。', 'From 1 to 19.'),
};
export const SWAPPED = {
  optional: true,
  label: t('入替配置', 'Swapped'),
  hint: t('P0N を中心周波数の下側に、Q0N を上側に置きます。', 'P0N below the centre and Q0N above it.'),
};

class ChannelDto extends ReasonDto {
  @Num(CHANNEL) channel!: number;
  @Flag(SWAPPED) swapped?: boolean;
}

export const ChannelChosen = APPLICATION.event<ChannelChoice>('ChannelChosen', {
  evolve: (choice, { particulars: { site } }, signature) => ({
    preference: { channel: choice.channel, swapped: choice.swapped, otherwise: 'later' },
    channelChoice: { ...choice, ...signature, site: { latitude: site.latitude, longitude: site.longitude } },
    ...movedTo('submitted'),
  }),
  timeline: (choice) => t(`${nameOf(choice).ja} を指定した`, `Chose ${nameOf(choice).en}`),
  publish: ({ channel, swapped }) => ['channel-chosen', { channel, swapped }],
});

export const ChannelAssigned = APPLICATION.event<Assignment>('ChannelAssigned', {
  evolve: (assignment) => ({ assignment }),
  timeline: (assignment) => t(`${nameOf(assignment).ja} を割り当てた`, `Assigned ${nameOf(assignment).en}`),
  publish: (assignment) => ['channel-assigned', { assignment: publishedAssignment(assignment) }],
});

/**
 * Clause (イ). It only records the choice; the screening then reserves and assigns as always, so a crash cannot leave a
 * hold that no application will take up.
 */
export const AssignChannel = act(APPLICATION, {
  name: 'AssignChannel',
  path: 'channel',
  order: 40,
  article: '審査基準 (イ)',
  by: ['examiner'],
  title: t('チャンネルの指定', 'Assign another channel'),
  consequence: t(
    'このチャンネルで改めて審査します。理由は、割り当てなかった先順位の候補についての事由として記録されます。',
    'It is screened again on that channel. The reason is recorded against the usable channels passed over.',
  ),
  input: ChannelDto,
  example: { channel: 17, swapped: false, reason: '登録外の実験試験局がCH18及びCH19を使用しているため' },
  // 電波法9条2項: a design change cannot alter the frequency.
  when: (application) => isScreened(application) && application.kind !== 'design',
  decide(application, { channel, swapped = false, reason }, { band, surveyor }) {
    const candidate = { channel, swapped };
    const screening = surveyor.screen({ ...application, preference: { ...candidate, otherwise: 'none' } }, band);
    const rank = rankOf(candidate);
    const { usable, blockedBy, worstMarginDb } = screening.candidates[rank];
    if (!usable) {
      const [name, shortDb] = [nameOf(candidate), (-worstMarginDb!).toFixed(2)];
      const names = blockedBy.map((id) => band.stationsWithId(id)[0].site.name);
      throw conflict(
        t(
          `${name.ja} は使用できません。${names.join('、')}との干渉が許容値を ${shortDb} dB 超えます。`,
          `${name.en} is not usable: ${names.join(', ')}; ${shortDb} dB short.`,
        ),
        { blockedBy },
      );
    }
    const unmet = unmetCriteria(screening).map(titleOf);
    if (unmet.length > 0) {
      throw conflict(
        t(
          `不適合の項目があるため、チャンネルを指定できません：${unmet.map(({ ja }) => ja).join('、')}。`,
          `No channel can be assigned while these criteria are not met: ${unmet.map(({ en }) => en).join(', ')}.`,
        ),
      );
    }
    const passedOver = screening.candidates
      .slice(0, rank)
      .filter((earlier) => earlier.usable)
      .map((earlier) => ({ channel: earlier.channel, swapped: earlier.swapped }));
    return [ChannelChosen({ ...candidate, reason, passedOver })];
  },
  answer({ status, assignment }, { body }) {
    const { channel, swapped = false } = parse(ChannelDto, body);
    if (status === 'submitted' || isSameCandidate(assignment, { channel, swapped })) return undefined;
    throw conflict(
      t(
        `CH${channel} は他の無線局が先に確保しました。それ以降の候補で再審査しました。`,
        `Another station took CH${channel} first. The application was screened again from that channel on.`,
      ),
    );
  },
});
