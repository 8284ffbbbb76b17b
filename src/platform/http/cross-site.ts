import { timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { keyFrom } from '../auth/secrets.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { mediaTypeOf } from './bodies.js';
import { cookieIn } from './cookies.js';

// Another site can make a browser send the cookie, but can read neither it nor our pages. So whatever changes something
// on the cookie's authority must also bring the form token, which derives from the cookie.

export const FORM_TOKEN_FIELD = '_formToken';
/** For a page's script. */
export const FORM_TOKEN_HEADER = 'x-form-token';

/** Undefined without a session cookie. */
export function formTokenOf(request: FastifyRequest): string | undefined {
  const cookie = cookieIn(request, 'session');
  return cookie && keyFrom(cookie, 'form token').toString('base64url');
}

export function requireFormToken(request: FastifyRequest, offered: unknown): void {
  const [expected, given] = [formTokenOf(request), offered].map((text) =>
    Buffer.from(typeof text === 'string' ? text : ''),
  );
  if (expected.length > 0 && expected.length === given.length && timingSafeEqual(expected, given)) return;
  throw new Problem(
    403,
    t(
      'この画面は、現在のサインインで開いたものではありません。何も実行していません。画面を開き直してから送信してください。',
      'This page was not opened under the present sign-in, so nothing was done. Load it again, and send it again.',
    ),
  );
}

export function refuseOtherSites({ headers }: FastifyRequest): void {
  if (!['same-origin', 'none'].includes(headers['sec-fetch-site'] ?? 'none')) throw fromElsewhere();
}

/** Judges a posted form, and takes the token out of its body. `isPublic` forms, such as the sign-in, may lack one. */
export function checkForm(request: FastifyRequest, isPublic: boolean): void {
  const { headers, server, host } = request;
  const body = request.body as Record<string, unknown> | null | undefined;
  const offered = headers[FORM_TOKEN_HEADER] ?? body?.[FORM_TOKEN_FIELD];
  if (typeof body === 'object') delete body?.[FORM_TOKEN_FIELD];

  // Browsers leave Sec-Fetch-Site out over plain HTTP. None sends JSON for another site, as there is no CORS.
  const origin = headers['sec-fetch-site'] || mediaTypeOf(request) === 'application/json' ? undefined : headers.origin;
  // Under `Referrer-Policy: no-referrer` our own forms say "null", but so can anybody's.
  const isUnknown = origin === 'null';
  if (origin && !isUnknown && origin !== server.publicUrl.origin && URL.parse(origin)?.host !== host) {
    throw fromElsewhere();
  }
  if (isUnknown || !isPublic) requireFormToken(request, offered);
}

function fromElsewhere(): Problem {
  return new Problem(
    403,
    t(
      '他のサイトからの送信は受け付けられません。',
      "Only this service's own pages may send this. Behind a proxy, PUBLIC_URL names their address.",
    ),
  );
}
