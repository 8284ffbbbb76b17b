import type { FastifyReply, FastifyRequest } from 'fastify';

const COOKIES = {
  session: { name: 'xband_session' },
  /** Ties a sign-in at the provider to the browser that began it. */
  signingIn: { name: 'xband_signing_in' },
  /** Outlives the browser, as the provider's session may. */
  signedOut: { name: 'xband_signed_out', maxAge: 30 * 86_400 },
};

type Cookie = keyof typeof COOKIES;

export function cookieIn({ headers, server }: FastifyRequest, cookie: Cookie): string | undefined {
  return (headers.cookie && server.parseCookie(headers.cookie)[COOKIES[cookie].name]) || undefined;
}

/**
 * An empty value drops the cookie. Lax, so that a link in a mail opens its page. `origin` is the service's own, where
 * the caller knows it better than the request does.
 */
export function setCookie(reply: FastifyReply, cookie: Cookie, value: string, origin?: string): void {
  const { headers, protocol, server } = reply.request;
  const { name, maxAge }: { name: string; maxAge?: number } = COOKIES[cookie];
  const signs = [server.publicUrl.origin, origin, protocol, headers['x-forwarded-proto'], headers.origin];
  const secure = signs.some((said) => /^https\b/.test(String(said)));
  const options = { path: server.publicUrl.prefix || '/', httpOnly: true, sameSite: 'lax', secure } as const;
  reply.header('set-cookie', server.serializeCookie(name, value, { ...options, maxAge: value ? maxAge : 0 }));
}
