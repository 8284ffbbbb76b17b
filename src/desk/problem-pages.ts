import type { FastifyInstance, FastifyRequest } from 'fastify';
import { html, languageOf, linkTo } from '../pages/index.js';
import type { ProblemDetails } from '../platform/http/problem.filter.js';
import { t, type Words } from '../platform/words.js';
import { asDeskPage, type DeskPage } from './frame.js';
import { hint, link, list, paragraph } from './parts.js';
import { plain } from './wording.js';

const TITLES: Partial<Record<number, Words>> = {
  403: t('この操作は行えません', 'You cannot do this'),
  404: t('ページが見つかりません', 'Page not found'),
  413: t('送信した内容が大きすぎます', 'That is too large'),
};

const NOT_FOUND = t(
  '該当する記録がないか、閲覧する権限がありません。',
  'There is no such record, or it is not yours to read.',
);

const isDesk = ({ url }: FastifyRequest): boolean => /^\/desk(?![^/?])/.test(url);

function problemPage({ status, detail, errors, correlationId }: ProblemDetails): DeskPage {
  return {
    title: TITLES[status] ?? t('処理できませんでした', 'That did not work'),
    isNarrow: true,
    body: html`${paragraph(status === 404 ? NOT_FOUND : plain(detail))}
    ${list(
      'bullets',
      errors.map((error) => plain(error.detail)),
    )}
    ${status >= 500 && hint(t('照会番号：', 'Correlation id: '), correlationId)}
    ${paragraph(link(linkTo('/desk'), t('ホームに戻る', 'Go to the home page')))}`,
  };
}

/** Hooks and not a Nest filter, which would miss what is refused before a handler runs, such as a stale form token. */
export function showProblemsAsPages(server: FastifyInstance): void {
  server.addHook('onRequest', (request, _, done) => {
    // The problem is then worded in the page's language.
    if (isDesk(request)) request.headers['accept-language'] = languageOf(request);
    done();
  });
  server.addHook('onSend', (request, reply, payload, done) => {
    const isProblem = reply.statusCode >= 400 && String(reply.getHeader('content-type')).includes('problem+json');
    if (!isProblem || !isDesk(request)) return done(null, payload);
    done(null, asDeskPage(reply, problemPage(JSON.parse(payload as string) as ProblemDetails)));
  });
}
