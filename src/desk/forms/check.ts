import { adviceOn, surroundingsOf } from '../../advice/index.js';
import type { Application } from '../../applications/index.js';
import { advicePanel, html, verdict, type Content } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import { dryRunOf, type Subject } from '../../screening/index.js';
import { obstacles } from '../files/screening.js';
import { hint } from '../parts.js';
import type { Form } from './form.js';
import { idOf } from './model.js';

/** Screens the application in a form, and stores nothing. */
export function dryRunIn({ matter: { band, surveyor, state }, request }: Form): Subject {
  return dryRunOf(request.body, band, surveyor, state as Application | undefined);
}

const toField = (name: string): Words => t(`#${idOf(name)}`, `#${idOf(name)}`);

/** The verdict, what would mend it, and the advice on 注1. */
export async function checkOf(form: Form): Promise<Content> {
  const { band, surveyor } = form.matter;
  const subject = dryRunIn(form);
  const advice = await adviceOn(subject, surroundingsOf(band, surveyor));
  return html`<section class="checked" tabindex="-1" autofocus>
    <h2>${t('試算の結果', 'What a screening finds now')}</h2>
    ${hint(t('これは試算です。この内容は、まだ提出されていません。', 'This is only a check. These figures have not been filed.'))}
    ${verdict(subject.screening)} ${obstacles(subject.screening, toField)} ${advicePanel(advice)}
  </section>`;
}
