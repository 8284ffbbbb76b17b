import { Injectable } from '@nestjs/common';
import { errors, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { Problem } from '../problem.js';
import { Settings } from '../settings.js';
import { ROLES, SYSTEM, type Caller } from './caller.js';
import { LOCAL_TOKEN, loadLocalKey } from './local-key.js';

@Injectable()
export class Tokens {
  private readonly key: Uint8Array;
  private readonly verified = new LRUCache<string, { caller: Caller; expiresAtMs: number }>({ max: 5000, ttl: 60_000 });

  constructor(settings: Settings) {
    this.key = loadLocalKey(settings.localKeyFile);
  }

  /** Who `token` stands for as of `at`. Throws a 401 problem for a bad token, and a 503 if it cannot be judged now. */
  async callerOf(token: string, at: Date = new Date()): Promise<Caller> {
    const known = this.verified.get(token);
    if (known && at.getTime() < known.expiresAtMs) return known.caller;
    try {
      const { payload } = await jwtVerify(token, this.key, {
        issuer: LOCAL_TOKEN.issuer,
        audience: LOCAL_TOKEN.audience,
        algorithms: [LOCAL_TOKEN.algorithm],
        requiredClaims: ['exp', 'sub'],
        currentDate: at,
      });
      if (!payload.sub || payload.sub === SYSTEM.subject) throw new Problem(401, 'The token has no usable subject.');
      const claimed: unknown[] = Array.isArray(payload.roles) ? payload.roles : [];
      const caller = { subject: payload.sub, roles: ROLES.filter((role) => claimed.includes(role)) };
      this.verified.set(token, { caller, expiresAtMs: payload.exp! * 1000 });
      return caller;
    } catch (error) {
      if (error instanceof errors.JOSEError) throw new Problem(401, `The token is not valid: ${error.message}.`);
      throw error;
    }
  }
}
