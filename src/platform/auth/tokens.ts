import { Injectable } from '@nestjs/common';
import { jwtVerify, type JWTVerifyGetKey, type JWTVerifyOptions } from 'jose';
import { LRUCache } from 'lru-cache';
import { Logger } from '../logger.js';
import { Problem } from '../problem.js';
import { Settings } from '../settings.js';
import { callerIn, type Caller } from './caller.js';
import { LOCAL_TOKEN, localKeyForServing } from './local-key.js';
import { OidcProvider } from './oidc-provider.js';
import { readOidcSettings } from './oidc-settings.js';

/** Between this machine's clock and the provider's. */
const CLOCK_SKEW_SECONDS = 5;

interface Verified {
  caller: Caller;
  validFromMs: number;
  expiresAtMs: number;
}

/** Judges bearer tokens: those of the OIDC provider if one is set, and otherwise those of the local key. Never both. */
@Injectable()
export class Tokens {
  readonly provider?: OidcProvider;
  private readonly keyFor: JWTVerifyGetKey;
  private readonly expected: JWTVerifyOptions;
  private readonly verified: LRUCache<string, Verified>;

  constructor(settings: Settings, logger: Logger) {
    const oidc = readOidcSettings(settings.env);
    // A withdrawn key can live on in the cache of keys and then in this one, so each gets half of the time allowed.
    const cacheMs = oidc && oidc.keyTrustMs / 2;
    this.verified = new LRUCache({ max: 5000, ttl: cacheMs });
    if (oidc && cacheMs) {
      const { issuer, audience, algorithms } = oidc;
      const provider = (this.provider = new OidcProvider(oidc, cacheMs, logger));
      this.keyFor = (header) => provider.keyFor(header);
      this.expected = { issuer, audience, algorithms, clockTolerance: CLOCK_SKEW_SECONDS };
    } else {
      const key = localKeyForServing(settings);
      this.keyFor = () => key;
      this.expected = {
        issuer: LOCAL_TOKEN.issuer,
        audience: LOCAL_TOKEN.audience,
        algorithms: [LOCAL_TOKEN.algorithm],
      };
    }
  }

  /** What a page that signs in must add to its `connect-src`. Read it for each page: discovery may add to it. */
  get connectSources(): string[] {
    return this.provider?.origins ?? [];
  }

  /** Who `token` stands for as of `at`. Throws a 401 problem for a bad token, and a 503 if it cannot be judged now. */
  async callerOf(token: string, at?: Date): Promise<Caller> {
    const atMs = at?.getTime() ?? Date.now();
    const known = this.verified.get(token);
    if (known && known.validFromMs <= atMs && atMs < known.expiresAtMs) return known.caller;
    try {
      const options = { ...this.expected, requiredClaims: ['exp', 'sub'], currentDate: new Date(atMs) };
      const { payload } = await jwtVerify(token, this.keyFor, options);
      const caller = callerIn(payload, this.provider?.settings.rolesClaim ?? 'roles');
      this.verified.set(token, { caller, validFromMs: (payload.nbf ?? 0) * 1000, expiresAtMs: payload.exp! * 1000 });
      return caller;
    } catch (error) {
      throw error instanceof Problem ? error : new Problem(401, `The token is not valid: ${(error as Error).message}.`);
    }
  }
}
