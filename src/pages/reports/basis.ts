import { LIMITS_OF_THE_METHOD } from '../../rules/readings.js';
import type { RuleBook } from '../../rules/rule-book.js';
import type { Screening } from '../../spectrum/index.js';
import { dayText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import { bullets, facts, section } from './parts.js';

/** What the screening rests on, and what it does not show. */
export function basisSections({ id, terrain, ledgerRevision }: Screening, ruleBook: RuleBook): Content {
  const from = dayText(ruleBook.appliesFrom);
  const terrainText =
    terrain.files === 0
      ? t('なし（すべての地形を不明として扱った。）', 'None: all terrain was taken as unknown.')
      : [
          terrain.credits.length > 0
            ? joined(terrain.credits, html`<br />`)
            : t('出典の記載なし', 'No credit is stated'),
          html`<br /><small
              >${t('ファイル数 ', 'Files: ')}${terrain.files}, SHA-256 <code>${terrain.digest}</code></small
            >`,
          terrain.unreadable && [
            html`<br />`,
            t(
              '地形データの一部を読み取れなかったため、その範囲は不明として扱った。',
              'Some of the terrain could not be read, and was taken as unknown.',
            ),
          ],
        ];
  return [
    section(
      t('審査の根拠', 'Basis'),
      facts([
        [t('審査基準', 'Criteria'), '電波法関係審査基準 別紙2 第2 3(19)ウ、無線設備規則 第49条の4の2の2'],
        [t('規則集の版', 'Rule book'), [ruleBook.version, t(`（${from.ja}から適用）`, `, applied from ${from.en}`)]],
        [t('地形データ', 'Terrain'), terrainText],
        [t('周波数台帳', 'Band ledger'), t(`第 ${ledgerRevision} 版の時点`, `As of revision ${ledgerRevision}`)],
        [t('審査番号', 'Screening'), html`<code>${id}</code>`],
      ]),
    ),
    section(
      t('規定に定めのない事項の解釈', 'Readings where the text is open'),
      html`<p>
        ${t('次の解釈は本システムによるものであり、総務省の見解ではない。', "These are this system's readings, not the ministry's.")}
      </p>`,
      facts(ruleBook.readingDescriptions.map(({ title, text }) => [title, text])),
    ),
    section(t('計算方法の限界', 'Limits of the method'), bullets(LIMITS_OF_THE_METHOD)),
  ];
}
