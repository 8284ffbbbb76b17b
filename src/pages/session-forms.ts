import type { FastifyRequest } from 'fastify';
import { FORM_TOKEN_FIELD, formTokenOf } from '../platform/http/cross-site.js';
import { html, t, type Html } from './html.js';
import { linkTo } from './language.js';

/** Goes into every form that posts to a route with `isForm`. */
export function formToken(request: FastifyRequest): Html {
  const token = formTokenOf(request);
  return token ? html`<input type="hidden" name="${FORM_TOKEN_FIELD}" value="${token}" />` : html``;
}

export function signOutForm(request: FastifyRequest): Html {
  return html`<form class="sign-out" method="post" action="${linkTo('/sign-out')}">
    ${formToken(request)}<button>${t('サインアウト', 'Sign out')}</button>
  </form>`;
}
