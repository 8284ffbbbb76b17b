import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { sendProblem } from '../platform/http/problem.filter.js';
import { Problem } from '../platform/problem.js';
import type { Words } from '../platform/words.js';
import { html, t } from './html.js';
import { linkTo } from './language.js';
import { asDocument } from './page.js';

const ADVICE: Partial<Record<number, Words>> = {
  404: t('該当する記録がないか、閲覧する権限がありません。', 'There is no such record, or it is not yours to read.'),
  409: t('現在の状態では、この書類はありません。', 'This document does not exist in the present state.'),
};

/** A person who has followed a link gets the problem as a page. Programs get it as JSON, like any other. */
@Catch(Problem)
export class ProblemPageFilter implements ExceptionFilter {
  catch(problem: Problem, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const { headers, url } = reply.request;
    if (headers['sec-fetch-dest'] !== 'document') return sendProblem(reply, problem);
    const title = t('表示できません', 'This cannot be shown');
    const body = html`<h1>${title}</h1>
      <p class="notice">${ADVICE[problem.status] ?? t('要求に誤りがあります。', 'The request has a fault.')}</p>
      <p>${problem.words}</p>
      <ul>
        ${problem.faults.map(({ pointer, detail }) => html`<li><code>${pointer}</code> ${detail}</li>`)}
      </ul>
      <p>
        <a href="${linkTo('/sign-in', { next: url })}">${t('別の利用者でサインイン', 'Sign in as someone else')}</a>
      </p>`;
    reply.status(problem.status).send(asDocument(reply, { title, body }));
  }
}
