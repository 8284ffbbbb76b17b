import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { askProvider } from './ask-provider.js';
import type { OidcProvider, SignInSettings } from './oidc-provider.js';
import { lock, newSecret, unlock } from './secrets.js';
import { Tokens } from './tokens.js';

const PATIENCE_MS = 30 * 60_000;
/** It travels in a URL, of which nginx takes 8 KiB. Without it, a provider asks whether to sign out. */
const LONGEST_ID_TOKEN = 6000;

/** What a session holds. A pasted token comes alone. */
export interface Credentials {
  accessToken: string;
  refreshToken?: string;
  idToken?: string;
  /** The service's own, as the browser saw it. */
  origin?: string;
}

/** A sign-in under way. It travels as the `state`, locked with a secret of the browser that began it. */
export interface Attempt {
  next: string;
  redirectUri: string;
  verifier: string;
}

/** OIDC's authorization code flow with PKCE (RFC 7636). It keeps nothing, so any instance can take any step. */
@Injectable()
export class CodeFlow {
  constructor(private readonly tokens: Tokens) {}

  get isSetUp(): boolean {
    return Boolean(this.tokens.provider?.settings.clientId);
  }

  /** Where to send the browser. With `afresh`, the provider asks who it is even if it remembers. */
  async begin(start: Omit<Attempt, 'verifier'>, browserSecret: string, afresh: boolean): Promise<string> {
    const { authorizationEndpoint, clientId, scopes, parameters } = await this.client();
    const verifier = newSecret();
    return withQuery(authorizationEndpoint, {
      ...parameters,
      client_id: clientId,
      redirect_uri: start.redirectUri,
      response_type: 'code',
      scope: scopes,
      state: await lock({ ...start, verifier }, browserSecret, Date.now() + PATIENCE_MS),
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      code_challenge_method: 'S256',
      // PKCE already ties the code to this attempt. The nonce only makes the ID token show what it is.
      ...(scopes.split(' ').includes('openid') && { nonce: newSecret() }),
      ...(afresh && { prompt: 'login' }),
    });
  }

  async attemptIn(state: string, browserSecret?: string): Promise<Attempt> {
    const attempt = browserSecret && (await unlock<Attempt>(state, browserSecret));
    if (attempt) return attempt;
    throw new Problem(
      400,
      t(
        '時間がたち過ぎたか、別のブラウザーで始めた手続です。最初からやり直してください。',
        'It took too long, or was begun in another browser. Start again.',
      ),
    );
  }

  /** `answer` is the query with which the provider sent the browser back. */
  async finish({ redirectUri, verifier }: Attempt, answer: URLSearchParams): Promise<Credentials> {
    const { issuer } = await this.client();
    if ((answer.get('iss') ?? issuer) !== issuer) throw refusal('The answer came from another provider');
    const code = answer.get('code');
    if (!code) throw refusal(answer.get('error_description') ?? answer.get('error') ?? 'No code was sent');
    const form = { grant_type: 'authorization_code', code, code_verifier: verifier, redirect_uri: redirectUri };
    return this.redeem(form, { origin: new URL(redirectUri).origin });
  }

  /** Throws a 401 problem if the provider's session is over, and a 503 if the provider cannot say. */
  renew(held: Credentials): Promise<Credentials> {
    return this.redeem({ grant_type: 'refresh_token', refresh_token: held.refreshToken! }, held);
  }

  /** Where a browser ends the provider's session, if the provider has such a page. */
  async signOutUrl(idToken?: string): Promise<string | undefined> {
    const { endSessionEndpoint, clientId } = await this.client();
    const query = { client_id: clientId, ...(idToken && { id_token_hint: idToken }) };
    return (
      endSessionEndpoint && withQuery(endSessionEndpoint, { ...this.provider.settings.signOutParameters, ...query })
    );
  }

  private async redeem(grant: Record<string, string>, held: Partial<Credentials>): Promise<Credentials> {
    const { tokenEndpoint, clientId, parameters } = await this.client();
    const { ca, clientSecret } = this.provider.settings;
    // Entra ID serves a client that is registered for browsers only when an origin is named, and others only when not.
    const headers: Record<string, string> = clientSecret
      ? { authorization: `Basic ${btoa([clientId, clientSecret].map(encodeURIComponent).join(':'))}` }
      : { origin: held.origin! };
    const form = { ...parameters, ...(!clientSecret && { client_id: clientId }), ...grant };
    let answer: Record<string, string | undefined>;
    try {
      const response = await askProvider(tokenEndpoint, ca, { form, headers });
      if (response.status >= 500 || response.status === 429) throw new Error(`It answered ${response.status}`);
      answer = { ...((await response.json()) as typeof answer) };
    } catch (error) {
      throw this.provider.unavailable(error);
    }
    const { access_token: accessToken, refresh_token: refreshToken = held.refreshToken, id_token: idToken } = answer;
    if (!accessToken) throw refusal(answer.error_description ?? answer.error ?? 'No access token was sent');
    const isShort = idToken && idToken.length <= LONGEST_ID_TOKEN;
    return { accessToken, refreshToken, idToken: isShort ? idToken : held.idToken, origin: held.origin };
  }

  private get provider(): OidcProvider {
    return this.tokens.provider!;
  }

  private async client(): Promise<SignInSettings> {
    const client = await this.tokens.provider?.signInSettings();
    if (client) return client;
    throw new Problem(
      404,
      t('組織のアカウントによるサインインは設定されていません。', 'The service has no OIDC_CLIENT_ID.'),
    );
  }
}

function refusal(cause: string): Problem {
  return new Problem(
    401,
    t(`認証サービスで認証されませんでした（${cause}）。`, `The identity provider did not agree: ${cause}`),
  );
}

function withQuery(address: string, query: Record<string, string>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url.href;
}
