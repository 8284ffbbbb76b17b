import { Injectable } from '@nestjs/common';
import { jwtVerify, type JWTPayload, type JWTVerifyGetKey, type JWTVerifyOptions } from 'jose';
import { LRUCache } from 'lru-cache';
import { EventLog } from '../log/event-log.js';
import { Logger } from '../logger.js';
import { Problem } from '../problem.js';
import { Settings } from '../settings.js';
import { t } from '../words.js';
import { hasRole, isSubject, type Caller } from './caller.js';
import { callerIn, claimAt, isIdToken, type ClaimNames } from './claims.js';
import { formerAccounts } from './former-accounts.js';
import { LOCAL_TOKEN, localKeyForServing } from './local-key.js';
import { OidcProvider } from './oidc-provider.js';
import { readOidcSettings, type OidcSettings } from './oidc-settings.js';

/** Between this machine's clock and the provider's. */
const CLOCK_SKEW_SECONDS = 5;

const LOCAL_CLAIMS: ClaimNames = { subjectClaims: ['sub'], rolesClaim: 'roles' };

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

  constructor(
    settings: Settings,
    private readonly logger: Logger,
    private readonly log: EventLog,
  ) {
    const oidc = readOidcSettings(settings.env);
    // A withdrawn key can live on in the cache of keys and then in this one, so each gets half of the time allowed.
    const cacheMs = oidc && oidc.keyTrustMs / 2;
    this.verified = new LRUCache({ max: 5000, ttl: cacheMs });
    if (oidc && cacheMs) {
      const { issuer, audience, audienceClaim, clientId, algorithms } = oidc;
      const provider = (this.provider = new OidcProvider(oidc, cacheMs, logger));
      this.keyFor = (header) => provider.keyFor(header);
      this.expected = { issuer, algorithms, clockTolerance: CLOCK_SKEW_SECONDS };
      if (audienceClaim === 'aud' && audience === clientId) {
        logger.warn(
          'OIDC_AUDIENCE equals OIDC_CLIENT_ID, so an ID token passes as an access token unless it shows what it is. ' +
            'Give the API an audience of its own',
        );
      }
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

  /** Who `token` stands for as of `at`. Throws a 401 problem for a bad token, and a 503 if it cannot be judged now. */
  async callerOf(token: string, at?: Date): Promise<Caller> {
    const atMs = at?.getTime() ?? Date.now();
    const known = this.verified.get(token);
    if (known && known.validFromMs <= atMs && atMs < known.expiresAtMs) return known.caller;
    const { claims, caller } = await this.verify(token, new Date(atMs));
    const oidc = this.provider?.settings;
    if (oidc && claimAt(claims, oidc.rolesClaim) === undefined) {
      const line = { claim: oidc.rolesClaim, claimsPresent: Object.keys(claims) };
      this.logger.warn(line, 'A token lacks the claim that OIDC_ROLES_CLAIM names, so it has no role');
    }
    // Only these roles own files. A token that just reads /metrics thus works while the store is down.
    if (oidc && hasRole(caller, 'applicant', 'examiner') && namesOtherwise(oidc) && isSubject(claims.sub)) {
      caller.formerly = await formerAccounts(this.log.store, caller.subject, claims.sub);
    }
    this.verified.set(token, { caller, validFromMs: (claims.nbf ?? 0) * 1000, expiresAtMs: claims.exp! * 1000 });
    return caller;
  }

  private async verify(token: string, currentDate: Date): Promise<{ claims: JWTPayload; caller: Caller }> {
    const oidc = this.provider?.settings;
    try {
      const options = { ...this.expected, requiredClaims: ['exp', 'sub'], currentDate };
      const { payload: claims, protectedHeader } = await jwtVerify(token, this.keyFor, options);
      if (isIdToken(claims, protectedHeader.typ)) throw new Error('it is an ID token, where an access token is needed');
      if (oidc && ![claimAt(claims, oidc.audienceClaim)].flat().includes(oidc.audience)) {
        throw new Error(`its claim "${oidc.audienceClaim}" does not name this service`);
      }
      return { claims, caller: callerIn(claims, oidc ?? LOCAL_CLAIMS) };
    } catch (error) {
      if (error instanceof Problem) throw error;
      const { message } = error as Error;
      throw new Problem(
        401,
        t(`トークンが無効か、期限が切れています（${message}）。`, `The token is not valid: ${message}.`),
      );
    }
  }
}

function namesOtherwise({ keepsFormerAccounts, subjectClaims }: OidcSettings): boolean {
  return keepsFormerAccounts && subjectClaims[0] !== 'sub';
}
