import { jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import Provider from 'oidc-provider';

export const AUDIENCE = 'urn:invented:licensing';

export async function newKey(alg = 'RS256') {
  const { privateKey, publicKey } = await generateKeyPair(alg, { extractable: true });
  return { privateKey, publicKey, jwk: { ...(await exportJWK(privateKey)), kid: randomUUID(), alg } };
}

const SIGN_IN_PAGE = `<!doctype html><link rel="icon" href="data:,"><form method="post">
  <input name="login" aria-label="Name"><button>Continue</button><button name="cancel" value="1">Cancel</button></form>`;

/** A real OpenID provider (oidc-provider) on loopback. Its sign-in page takes any name and asks for no password. */
export async function startProvider() {
  let handle;
  const server = createServer((request, response) => {
    provider.requests.push(request.url);
    if (provider.answerInstead?.(request, response)) return;
    handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as any;
  const issuer = `http://127.0.0.1:${port}`;

  const provider = {
    issuer,
    env: { OIDC_ISSUER: issuer, OIDC_AUDIENCE: AUDIENCE },
    requests: [],
    answerInstead: undefined,
    /** The first signs; all are published. */
    keys: [await newKey()],
    /** Added to every access token. */
    claims: { roles: ['examiner', 'registrar'] } as any,
    serviceUrl: 'http://127.0.0.1',
    accessTokenSeconds: 600,
    /** The settings for signing in from a browser. */
    signInEnv: {
      OIDC_ISSUER: issuer,
      OIDC_AUDIENCE: AUDIENCE,
      OIDC_CLIENT_ID: 'console',
      OIDC_SCOPES: 'openid api',
      OIDC_SIGN_IN_PARAMETERS: `resource=${AUDIENCE}`,
    },
    configure(changes = {}) {
      Object.assign(provider, changes);
      handle = handlerOf(provider);
    },
    /** An access token by the client credentials grant. Its subject is `invented-robot`. */
    async token(resource = AUDIENCE) {
      const response = await fetch(`${issuer}/token`, {
        method: 'POST',
        headers: { authorization: `Basic ${btoa('invented-robot:invented-secret')}`, connection: 'close' },
        body: new URLSearchParams({ grant_type: 'client_credentials', resource }),
      });
      const body: any = await response.json();
      if (!body.access_token) throw new Error(JSON.stringify(body));
      return body.access_token;
    },
    /** A token that the provider would not issue, signed with its key. */
    sign: (claims = {}, { jwk, privateKey } = provider.keys[0], header = {}) =>
      new SignJWT({
        iss: issuer,
        aud: AUDIENCE,
        sub: 'invented',
        exp: Date.now() / 1000 + 600,
        ...provider.claims,
        ...claims,
      })
        .setProtectedHeader({ alg: jwk.alg, kid: jwk.kid, ...header })
        .sign(privateKey),
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
  provider.configure();
  return provider;
}

function handlerOf({ issuer, keys, claims, serviceUrl, accessTokenSeconds }) {
  const { alg, kid } = keys[0].jwk;
  const forBrowsers = {
    redirect_uris: [`${serviceUrl}/docs/signed-in`],
    grant_types: ['authorization_code', 'refresh_token'],
  };
  // It warns that it keeps its state in memory.
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const oidc = new Provider(issuer, {
    jwks: { keys: keys.map(({ jwk }) => jwk) },
    cookies: { keys: ['invented'] },
    ttl: {
      AccessToken: accessTokenSeconds,
      RefreshToken: 600,
      ClientCredentials: 600,
      Grant: 600,
      IdToken: 600,
      Interaction: 600,
      Session: 600,
    },
    clientDefaults: { id_token_signed_response_alg: alg },
    clients: [
      {
        client_id: 'invented-robot',
        client_secret: 'invented-secret',
        grant_types: ['client_credentials'],
        response_types: [],
      },
      { client_id: 'console', token_endpoint_auth_method: 'none', ...forBrowsers },
      { client_id: 'confidential', client_secret: 'invented: secret+', ...forBrowsers },
    ],
    pkce: { required: () => true },
    // Each refresh token of a public client works once, and a second use ends the grant.
    issueRefreshToken: () => true,
    clientBasedCORS: (_, origin, { clientId }) => clientId === 'console' && origin === new URL(serviceUrl).origin,
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    extraTokenClaims: () => claims,
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        getResourceServerInfo: (_, audience) => ({
          audience,
          scope: 'api',
          accessTokenFormat: 'jwt',
          jwt: { sign: { alg, kid } },
        }),
      },
    },
  });
  warn.mockRestore();
  const callback = oidc.callback();
  return async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return callback(request, response);
    if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(SIGN_IN_PAGE);
    const form = new URLSearchParams(await text(request));
    if (form.has('cancel')) {
      return oidc.interactionFinished(request, response, { error: 'access_denied', error_description: 'Cancelled' });
    }
    const accountId = form.get('login');
    const { params } = await oidc.interactionDetails(request, response);
    const grant = new oidc.Grant({ accountId, clientId: params.client_id });
    grant.addOIDCScope('openid');
    grant.addResourceScope(AUDIENCE, 'api');
    return oidc.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  };
}
