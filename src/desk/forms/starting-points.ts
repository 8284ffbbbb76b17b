import { html, linkTo, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { formPath } from '../addresses.js';
import type { Listed } from '../lists.js';
import { callout, folded, link, list, paragraph } from '../parts.js';
import { Form, startOf } from './form.js';
import type { Matter } from './matter.js';
import { everyNode } from './model.js';
import { addRow, type Values } from './values.js';

/**
 * A link may say which station, restriction or proposal is meant, and may bring the figures of a site check to a new
 * application. It cannot write a reason or a finding in anybody's name.
 */
export function valuesFromLink(matter: Matter, query: Values, isNewApplication: boolean): Values {
  const values = startOf(matter);
  for (const { is, name } of everyNode(new Form(matter, startOf(matter), '').nodes)) {
    const isFigure = isNewApplication && /^(site|transmitter|antenna)\./.test(name);
    const value = query.get(name);
    if (value && is === 'entry' && (isFigure || /^\w+Id$/.test(name))) values.set(name, value);
  }
  const partner = query.get('coordinateWith');
  if (partner) values.set(`${addRow(values, 'coordinations')}.stationId`, partner);
  return values;
}

export const COPIED = callout(
  'plain',
  t('一部の値を写してあります', 'Some values have been copied in'),
  paragraph(
    t('この無線局の実際の値であるかを、すべて確認してください。', 'Check that each of them is true of this station.'),
  ),
);

export function startingPoints({ act }: Matter, earlier: readonly Listed[]): Content {
  const copies = earlier.map(({ id, siteName, party }) =>
    link(linkTo(formPath(act), { from: id }), t(`${siteName}（${party}）を写す`, `Copy ${siteName} (${party})`)),
  );
  const map = link(linkTo('/map'), t('地図で地点を試算してから始める', 'Check a site on the map first'));
  return html`<div class="starts">
    ${folded(t('以前の申請や地図の試算から始める', 'Start from an earlier filing or a site check'), list('links', [...copies, map]))}
  </div>`;
}
