import { type Mechanism, PERCENT_RANGE } from '../../radio/p452/loss.js';
import type { Bilingual } from '../screening-result.js';
import type { AdvisedLink } from './advice.js';

export const NOTICE: Bilingual = {
  ja: 'これは参考情報であり、審査基準の一部ではない。審査の結果や割り当てるチャンネルには影響しない。',
  en: 'This is advice, and no part of the criteria. It changes neither the outcome nor the channel.',
};

const CAUSES: Record<Mechanism, Bilingual> = {
  line_of_sight: { ja: '見通し内の伝搬', en: 'in line of sight' },
  diffraction: { ja: '回折', en: 'by diffraction' },
  troposcatter: { ja: '対流圏散乱', en: 'by troposcatter' },
  ducting: { ja: 'ダクト伝搬', en: 'by ducting' },
};

const HOURS_A_YEAR = 8766;

/** A percentage of an average year, to no more digits than the model deserves. */
function timeAYear(percent: number): Bilingual {
  const hours = (percent / 100) * HOURS_A_YEAR;
  const [amount, ja, en] =
    hours < 1 ? [60 * hours, '分', 'minute'] : hours < 240 ? [hours, '時間', 'hour'] : [hours / 24, '日', 'day'];
  const step = amount < 20 ? 1 : amount < 50 ? 5 : 10;
  const rounded = step * Math.round(amount / step);
  return { ja: `年間約 ${rounded} ${ja}`, en: `about ${rounded} ${en}${rounded === 1 ? '' : 's'} a year` };
}

/** What a link means, for someone who reads no dB. */
export function sentenceOf({
  siteName,
  percentOfTimeOver: percent,
  mechanism,
}: Pick<AdvisedLink, 'siteName' | 'percentOfTimeOver' | 'mechanism'>): Bilingual {
  if (!mechanism) {
    return {
      ja: `「${siteName}」までの地形が不明なため、数値は示せない。`,
      en: `The terrain on the way to ${siteName} is unknown, so there is no figure.`,
    };
  }
  if (percent === null) {
    return {
      ja: `「${siteName}」で許容値を超えることは、ほぼないと見込まれる（年間 5 分未満）。`,
      en: `Hardly ever over the limit at ${siteName}: under 5 minutes a year.`,
    };
  }
  const cause = CAUSES[mechanism];
  const time =
    percent === PERCENT_RANGE.most ? { ja: '年間の半分以上', en: 'half of the year or more' } : timeAYear(percent);
  return {
    ja: `「${siteName}」では、${cause.ja}により、${time.ja}、許容値を超えると見込まれる。`,
    en: `Over the limit at ${siteName} for ${time.en}, ${cause.en}.`,
  };
}
