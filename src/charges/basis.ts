import { t, type Words } from '../platform/words.js';
import { yen, type Charge, type Grounds } from './charge.js';

const MEDIA = { paper: t('書面による手続', 'filed on paper'), electronic: t('電子申請', 'filed electronically') };

function clauseOf({ kind }: Grounds): string {
  return kind === 'spectrum_use' || kind === 'late_charge' ? '電波法103条の2' : '電波法103条';
}

function particularsOf({ aroseOn, until, months, peakPowerW, medium, byRegisteredInspector, late }: Grounds): Words[] {
  if (late)
    return late.parts.map(({ amountYen, days }) =>
      t(`${yen(amountYen).ja}について${days}日分`, `${days} days on ${yen(amountYen).en}`),
    );
  if (months)
    return [t(`${aroseOn} から ${until} までの${months}か月分`, `${months}/12 of a year, ${aroseOn} to ${until}`)];
  return [
    t(`空中線電力 ${peakPowerW} W`, `${peakPowerW} W`),
    ...(medium ? [MEDIA[medium]] : []),
    ...(byRegisteredInspector ? [t('登録検査等事業者の点検による', "on a registered inspector's papers")] : []),
  ];
}

/** Why a charge has its amount, for the party that must pay it. */
export function basisOf({ grounds, price }: Charge): Words {
  const [clause, parts] = [clauseOf(grounds), particularsOf(grounds)];
  const source = price
    ? t(`金額の根拠：${price.source}`, `Source of the amount: ${price.source}`)
    : t(`${grounds.aroseOn} 時点の金額が料金表にありません。`, `The schedule has no amount for ${grounds.aroseOn}.`);
  return t(
    `${clause}（${parts.map(({ ja }) => ja).join('、')}）。${source.ja}`,
    `${clause} (${parts.map(({ en }) => en).join(', ')}). ${source.en}`,
  );
}
