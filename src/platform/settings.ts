import { join, resolve } from 'node:path';
import { str } from 'envalid';
import { matching, readEnvironment, wholeNumber, type Environment } from './environment.js';

const storeUrl = matching(
  /^(sqlite:.|(postgres(ql)?|(kurrentdb|esdb)(\+discover)?):\/\/)/,
  'a sqlite:, postgres://, kurrentdb:// or esdb:// URL',
);

export class Settings {
  readonly host: string;
  readonly port: number;
  readonly dataDir: string;
  readonly store: { url?: string; dataDir: string };
  readonly localKeyFile: string;
  readonly logLevel: string;
  readonly rateLimitPerMinute: number;
  readonly leaseMs: number;

  /** `env` stays at hand for the features that read settings of their own. No variable sets `isDemo`. */
  constructor(
    readonly env: Environment,
    readonly isDemo = false,
  ) {
    const values = readEnvironment(env, {
      HOST: matching(/^[\w.:-]+$/, 'a host name or an IP address')({ default: '127.0.0.1' }),
      PORT: wholeNumber(0, 65_535)({ default: 3000 }),
      DATA_DIR: str({ default: './data' }),
      EVENT_STORE_URL: storeUrl({ default: undefined }),
      LOCAL_KEY_FILE: str({ default: undefined }),
      LOG_LEVEL: str({ choices: ['debug', 'info', 'warn', 'error', 'silent'], default: 'info' }),
      RATE_LIMIT_PER_MINUTE: wholeNumber(0, 1e9)({ default: 60_000 }),
      LEASE_SECONDS: wholeNumber(1, 600)({ default: 10 }),
    });
    this.host = values.HOST;
    this.port = values.PORT;
    this.dataDir = resolve(values.DATA_DIR);
    this.store = { url: values.EVENT_STORE_URL, dataDir: this.dataDir };
    this.localKeyFile = values.LOCAL_KEY_FILE ?? join(this.dataDir, 'local.key');
    this.logLevel = values.LOG_LEVEL;
    this.rateLimitPerMinute = values.RATE_LIMIT_PER_MINUTE;
    this.leaseMs = values.LEASE_SECONDS * 1000;
  }
}
