// The authorization code flow with PKCE (RFC 7636), in a popup. The verifier and the token never leave this page.

const REDIRECT_URI = `${location.origin}/docs/signed-in`;
const PATIENCE_MS = 10 * 60_000;

/** Whether people can sign in through an identity provider. @returns {Promise<boolean>} */
export async function isOidc() {
  const response = await fetch('/docs/oidc.json');
  // 503: there is a provider, but it is down. `signIn` will say so.
  return response.status === 503 || Boolean((await response.json()).oidc);
}

/** Call it straight from a click, or the browser blocks the popup. @returns {Promise<string>} the access token */
export async function signIn() {
  if (!isSecureContext) throw new Error('Signing in needs https, or localhost.');
  const popup = open('about:blank', '_blank', 'popup,width=520,height=680');
  if (!popup) throw new Error('Allow this site to open a popup, and try again.');
  try {
    const { oidc } = await answerTo(fetch('/docs/oidc.json'));
    if (!oidc) throw new Error('The service has no OIDC_CLIENT_ID.');
    const [state, verifier] = [randomText(), randomText()];
    const challenge = base64url(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier)));
    const client = { ...oidc.parameters, client_id: oidc.clientId, redirect_uri: REDIRECT_URI };
    const request = {
      ...client,
      response_type: 'code',
      scope: oidc.scopes,
      state,
      code_challenge: challenge,
      code_challenge_method: 'S256',
    };
    const url = new URL(oidc.authorizationEndpoint);
    for (const [name, value] of Object.entries(request)) url.searchParams.set(name, value);
    popup.location = url.href;

    const { code, error, error_description: description, iss = oidc.issuer } = await redirectWith(state);
    if (!code) throw new Error(description ?? error ?? 'The provider sent no code.');
    if (iss !== oidc.issuer) throw new Error('The answer came from another provider.');
    const body = new URLSearchParams({ ...client, grant_type: 'authorization_code', code, code_verifier: verifier });
    return (await answerTo(fetch(oidc.tokenEndpoint, { method: 'POST', body }))).access_token;
  } finally {
    popup.close();
  }
}

/**
 * A provider's opener policy can cut the popup off from this page, which then sees it as closed. So the answer comes by
 * broadcast, and a closed popup is not taken for a refusal.
 * @param {string} state @returns {Promise<Record<string, string>>}
 */
function redirectWith(state) {
  const channel = new BroadcastChannel('oidc');
  return new Promise((resolve, reject) => {
    channel.onmessage = ({ data }) => data.state === state && resolve(data);
    setTimeout(() => reject(new Error('The sign-in was not finished in time.')), PATIENCE_MS);
  }).finally(() => channel.close());
}

/** @param {Promise<Response>} request @returns {Promise<any>} */
async function answerTo(request) {
  const response = await request;
  const body = await response.json();
  if (!response.ok) throw new Error(body.detail ?? body.error_description ?? body.error);
  return body;
}

/** @returns {string} */
function randomText() {
  return base64url(crypto.getRandomValues(new Uint8Array(32)).buffer);
}

/** @param {ArrayBuffer} bytes @returns {string} */
function base64url(bytes) {
  const base64 = btoa(String.fromCharCode(...new Uint8Array(bytes)));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}
