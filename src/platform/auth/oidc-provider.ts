import { setTimeout } from 'node:timers/promises';
import { createRemoteJWKSet, customFetch, errors, type CryptoKey, type JWSHeaderParameters } from 'jose';
import type { Logger } from '../logger.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { askProvider, PROVIDER_TIMEOUT_MS } from './ask-provider.js';
import { isSafeUrl, type OidcSettings } from './oidc-settings.js';

/** Tokens that name unknown keys make the service ask the provider no more often than this. */
const COOLDOWN_MS = 1000;

/** What a client needs for the code flow. */
export interface SignInSettings {
  issuer: string;
  authorizationEndpoint: string;
  tokenEndpoint: string;
  endSessionEndpoint?: string;
  clientId: string;
  scopes: string;
  parameters: Record<string, string>;
}

interface Discovery {
  keys: ReturnType<typeof createRemoteJWKSet>;
  authorizationEndpoint: unknown;
  tokenEndpoint: unknown;
  endSessionEndpoint: unknown;
}

/** The identity provider. It is asked when needed, so the service starts, and serves public routes, without it. */
export class OidcProvider {
  private discovery?: Promise<Discovery>;

  constructor(
    readonly settings: OidcSettings,
    private readonly keysMaxAgeMs: number,
    private readonly logger: Logger,
  ) {
    // So that a wrong issuer shows in the log at start-up.
    this.discover().catch(() => undefined);
  }

  async keyFor(header: JWSHeaderParameters): Promise<CryptoKey> {
    const { keys } = await this.discover();
    const mayBeTooNew = keys.coolingDown;
    try {
      return await keys(header).catch(async (error: unknown) => {
        if (!(error instanceof errors.JWKSNoMatchingKey && mayBeTooNew)) throw error;
        // A refusal is final for a Kafka command, so a key made a moment ago is waited for.
        await setTimeout(COOLDOWN_MS + 10);
        return keys(header);
      });
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys) throw error;
      throw this.unavailable(error);
    }
  }

  /** Whether its keys can be read at this moment. */
  async isUp(): Promise<boolean> {
    try {
      await (await this.discover()).keys.reload();
      return true;
    } catch (error) {
      if (!(error instanceof Problem)) this.unavailable(error);
      return false;
    }
  }

  /** Undefined if no client is set up for browsers. */
  async signInSettings(): Promise<SignInSettings | undefined> {
    const { issuer, clientId, scopes, signInParameters: parameters } = this.settings;
    if (!clientId) return undefined;
    const { authorizationEndpoint, tokenEndpoint, endSessionEndpoint: end } = await this.discover();
    if (!isSafeUrl(authorizationEndpoint) || !isSafeUrl(tokenEndpoint)) {
      throw this.unavailable(new Error('Its authorization_endpoint and token_endpoint must be https URLs'));
    }
    const endSessionEndpoint = isSafeUrl(end) ? end : undefined;
    return { issuer, authorizationEndpoint, tokenEndpoint, endSessionEndpoint, clientId, scopes, parameters };
  }

  private discover(): Promise<Discovery> {
    return (this.discovery ??= this.readDiscovery().catch((error: unknown) => {
      throw this.unavailable(error);
    }));
  }

  private async readDiscovery(): Promise<Discovery> {
    const { issuer, ca } = this.settings;
    const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
    const response = await askProvider(url, ca);
    const text = await response.text();
    if (response.status !== 200) throw new Error(`${url} answered ${response.status}`);
    const found = JSON.parse(text) as Record<string, unknown>;
    if (found.issuer !== issuer) throw new Error(`It calls itself ${String(found.issuer)}; set OIDC_ISSUER to that`);
    if (!isSafeUrl(found.jwks_uri)) throw new Error('Its jwks_uri must be an https URL');
    const keys = createRemoteJWKSet(new URL(found.jwks_uri), {
      [customFetch]: (keysUrl) => askProvider(keysUrl, ca),
      timeoutDuration: PROVIDER_TIMEOUT_MS,
      cooldownDuration: COOLDOWN_MS,
      cacheMaxAge: this.keysMaxAgeMs,
    });
    return {
      keys,
      authorizationEndpoint: found.authorization_endpoint,
      tokenEndpoint: found.token_endpoint,
      endSessionEndpoint: found.end_session_endpoint,
    };
  }

  /** Logs the cause, and gives the answer for the caller. */
  unavailable(error: unknown): Problem {
    // Keys that are still fresh keep working. Otherwise start afresh: the provider may have moved its keys.
    void this.discovery?.then(
      ({ keys }) => keys.fresh || (this.discovery = undefined),
      () => (this.discovery = undefined),
    );
    const err = (error as Error).cause ?? error;
    const advice = /certificate/i.test(String((err as Error).message)) ? '. For a private CA, set OIDC_CA_FILE' : '';
    this.logger.warn({ err, issuer: this.settings.issuer }, `The identity provider cannot be read${advice}`);
    return new Problem(
      503,
      t(
        '認証サービスに接続できません。しばらくしてからやり直してください。',
        'The identity provider cannot be reached. Try again shortly.',
      ),
    );
  }
}
