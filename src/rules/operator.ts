import type { Bilingual, Outcome } from './screening-result.js';

type Qualification = readonly [name: string, abbreviation: string];

/** 電波法施行令3条: 第二級陸上特殊無線技士, and the qualifications whose scope takes in its own. */
const SUFFICIENT: readonly Qualification[] = [
  ['第二級陸上特殊無線技士', '二陸特'],
  ['第一級陸上特殊無線技士', '一陸特'],
  ['第二級陸上無線技術士', '二陸技'],
  ['第一級陸上無線技術士', '一陸技'],
  ['第二級総合無線通信士', '二総通'],
  ['第一級総合無線通信士', '一総通'],
];
const INSUFFICIENT: readonly Qualification[] = [
  ['第三級陸上特殊無線技士', '三陸特'],
  ['国内電信級陸上特殊無線技士', '国内電信'],
];

const essenceOf = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\s第]/g, '')
    .replace(/[123]/g, (digit) => '一二三'[Number(digit) - 1]);

/** Whether a radio operator (無線従事者) may run the radar. A qualification not listed here is left to the examiner. */
export function judgeQualification(typed: string): { outcome: Outcome; message: Bilingual } {
  const isTyped = (spellings: Qualification): boolean => spellings.map(essenceOf).includes(essenceOf(typed));
  const ja = `無線従事者の資格「${typed}」`;
  const en = `The radio operator's qualification, ${typed},`;
  const [[least]] = SUFFICIENT;
  if (SUFFICIENT.some(isTyped)) {
    const message = { ja: `${ja}により、このレーダーを操作できる。`, en: `${en} covers this radar.` };
    return { outcome: 'met', message };
  }
  if (INSUFFICIENT.some(isTyped)) {
    const message = {
      ja: `${ja}では、このレーダーを操作できない。${least}以上の資格が必要である。`,
      en: `${en} does not cover this radar. It needs ${least} or higher.`,
    };
    return { outcome: 'not_met', message };
  }
  const message = {
    ja: `${ja}の操作の範囲にこのレーダーが含まれるかの確認を要する。`,
    en: `${en} is not one that the rule book lists. An examiner must check that it covers this radar.`,
  };
  return { outcome: 'needs_review', message };
}
