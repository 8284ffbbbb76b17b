import type { Bilingual, CriterionResult, Outcome } from '../screening-result.js';

const row = (clause: string, ja: string, en: string): { clause: string; title: Bilingual } => ({
  clause,
  title: { ja, en },
});

/**
 * Every criterion, in the order of a screening. A letter in brackets is a clause of 電波法関係審査基準 別紙2 第2 3(19)ウ,
 * and a 号 is an item of 無線設備規則 第49条の4の2の2.
 */
export const CRITERIA = {
  eligibility: row('電波法5条', '欠格事由', 'Eligibility'),
  applicant: row('(ア)A', '開設者', 'Applicant'),
  'equipment.power': row('(ア)B, 2号', '空中線電力', 'Power'),
  'equipment.eirp': row('(ア)B, 3・4号', '等価等方輻射電力', 'EIRP'),
  'equipment.amplifier': row('(ア)B, 5号', '終段増幅器', 'Final amplifier'),
  'equipment.antenna': row('(ア)B, 6号', '空中線', 'Antenna'),
  'equipment.blanking': row('(ア)B, 7号', '特定方向への発射制限', 'Sector blanking'),
  'equipment.pulses': row('(ア)B, 8・9・11・12号', 'パルス', 'Pulses'),
  'equipment.mask': row('(ア)B, 13号', '変調波スペクトル', 'Spectrum mask'),
  'equipment.tolerance': row('無線設備規則 別表第一号', '周波数の許容偏差', 'Frequency tolerance'),
  'equipment.bandwidth': row('無線設備規則 別表第二号 第79', '占有周波数帯幅', 'Occupied bandwidth'),
  'equipment.spurious': row('無線設備規則 別表第三号 15', 'スプリアス発射又は不要発射の強度', 'Unwanted emissions'),
  purpose: row('(ア)C', '無線局の目的', 'Purpose'),
  'communication-matter': row('(ア)D', '通信事項', 'Communication matter'),
  site: row('(ア)E(A)', '設置場所', 'Site'),
  'site.elevation': row('(エ)', '設置場所の標高', 'Ground height'),
  'site.address': row('総務省組織令138条', '設置場所の都道府県', 'Prefecture of the site'),
  exposure: row('電波法施行規則21条の4', '電波の強度に対する安全施設', 'Human exposure'),
  'fault-alert': row('(ア)E(B)', '障害の速報', 'Fault alert'),
  switchover: row('(ア)E(C)', '予備設備への切換え', 'Switchover'),
  access: row('(ア)E(D)', '立入りの制限', 'Restricted access'),
  'control-line': row('(ア)E(E)', '遠隔操作の連絡線', 'Control line'),
  sensitivity: row('(ア)E(F)', '観測感度', 'Sensitivity'),
  'range-resolution': row('(ア)E(G)', '距離分解能', 'Range resolution'),
  channel: row('(イ), (エ)', '周波数の割当て', 'Channel'),
  /** Only in the screening of a change. A new station is given the first usable candidate. */
  'channel.order': row('(イ)', '割当ての順序', 'Order of channels'),
  'channel.declared-figures': row('(エ)', '申告値への依存', 'Reliance on declared figures'),
  'channel.coordination': row('(エ), (オ)B', '免許人間の調整', 'Coordination'),
  'receiver.bandwidth': row('(ウ)A', '等価雑音帯域幅', 'Noise bandwidth'),
  'receiver.noise-figure': row('(ウ)B', '雑音指数', 'Noise figure'),
  'receiver.antenna': row('(ウ)C', '受信空中線', 'Receiving antenna'),
  'receiver.rejection': row('(ウ)D', '干渉除去機能', 'Interference rejection'),
  'receiver.emission': row('無線設備規則24条1項', '副次的に発する電波等の限度', 'Receiver emission'),
  'protection.high-performance': row('(オ)A', '高性能型気象レーダーの保護', 'Protection of high-performance radars'),
  'protection.other-systems': row('(オ)B', '他の無線システムの保護', 'Protection of other systems'),
  'protection.cs': row('(オ)C', 'CS 放送の受信の保護', 'Protection of CS broadcasts'),
};

export type CriterionId = keyof typeof CRITERIA;
export type Evidence = CriterionResult['evidence'];

export const titleOf = (id: string): Bilingual =>
  Object.hasOwn(CRITERIA, id) ? CRITERIA[id as CriterionId].title : { ja: id, en: id };

export function verdict(id: CriterionId, outcome: Outcome, message: Bilingual, evidence: Evidence): CriterionResult {
  return { id, clause: CRITERIA[id].clause, outcome, message, evidence };
}
