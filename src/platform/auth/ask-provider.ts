import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

export const PROVIDER_TIMEOUT_MS = 5000;

interface Post {
  form: Record<string, string>;
  headers: Record<string, string>;
}

/** A request that follows no redirect. Node's `fetch` cannot trust a CA for one peer alone. */
export async function askProvider(url: string, ca: string | undefined, post?: Post): Promise<Response> {
  const request = (new URL(url).protocol === 'https:' ? https : http).request(url, {
    method: post ? 'POST' : 'GET',
    headers: {
      accept: 'application/json, application/jwk-set+json',
      'user-agent': 'xband-licensing',
      // Requests are rare, and a kept connection that the provider has dropped would fail one.
      connection: 'close',
      ...(post && { 'content-type': 'application/x-www-form-urlencoded', ...post.headers }),
    },
    ca,
    signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS),
  });
  request.end(post && new URLSearchParams(post.form).toString());
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  // From here on a failure also ends the body, and is thrown by reading that.
  request.on('error', () => undefined);
  return new Response((await text(response)) || null, { status: response.statusCode });
}
