import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bool, makeValidator, str } from 'envalid';
import { readEnvironment, SetupError, wholeNumber, type Environment } from '../environment.js';
import type { ClaimNames } from './claims.js';
import { isLoopback } from './loopback.js';

/** No HMAC: a key that the provider publishes must never be able to sign. */
const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');

export interface OidcSettings extends ClaimNames {
  issuer: string;
  audience: string;
  audienceClaim: string;
  keepsFormerAccounts: boolean;
  /** PEM certificates, trusted for the provider in place of the usual ones. */
  ca: string | undefined;
  algorithms: string[];
  /** How long a key may go on working after the provider has withdrawn it. */
  keyTrustMs: number;
  clientId: string | undefined;
  clientSecret: string | undefined;
  scopes: string;
  signInParameters: Record<string, string>;
  signOutParameters: Record<string, string>;
}

/** Whoever can alter the provider's answers can mint tokens, so they must come over TLS or from this machine. */
export function isSafeUrl(text: unknown): text is string {
  const url = typeof text === 'string' ? URL.parse(text) : null;
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
}

const issuerUrl = makeValidator((text) => {
  if (!isSafeUrl(text) || /[?#@\s]/.test(text)) throw new Error('must be a plain https URL (http only on loopback)');
  return text;
});

const algorithmList = makeValidator((text) => {
  const names = text.trim().split(/[\s,]+/);
  if (!names.every((name) => ALGORITHMS.includes(name))) throw new Error(`must be among ${ALGORITHMS.join(', ')}`);
  return names;
});

const certificateFile = makeValidator((file) => {
  try {
    const pem = readFileSync(file, 'utf8');
    // TLS would pass over a file with no certificate in silence.
    new X509Certificate(pem);
    return pem;
  } catch (cause) {
    throw new Error(`must be a readable file of PEM certificates (${(cause as Error).message})`, { cause });
  }
});

const parametersIn = (query: string): Record<string, string> => Object.fromEntries(new URLSearchParams(query));

/** Undefined when the local key signs. */
export function readOidcSettings(env: Environment): OidcSettings | undefined {
  // Half a set-up must not fall back to the local key unnoticed.
  if (!Object.keys(env).some((name) => name.startsWith('OIDC_') && env[name])) return undefined;
  const missing = ['OIDC_ISSUER', 'OIDC_AUDIENCE'].filter((name) => !env[name]);
  if (missing.length > 0) throw new SetupError(`Set ${missing.join(' and ')} too, or unset every OIDC_ setting.`);
  const values = readEnvironment(env, {
    OIDC_ISSUER: issuerUrl(),
    OIDC_AUDIENCE: str(),
    OIDC_AUDIENCE_CLAIM: str({ default: 'aud' }),
    OIDC_SUBJECT_CLAIM: str({ default: 'sub' }),
    OIDC_OWNER_CLAIM: str({ default: undefined }),
    OIDC_FORMER_ACCOUNTS: bool({ default: true }),
    OIDC_CA_FILE: certificateFile({ default: undefined }),
    OIDC_ROLES_CLAIM: str({ default: 'roles' }),
    OIDC_ALGORITHMS: algorithmList({ default: undefined }),
    OIDC_KEY_SECONDS: wholeNumber(2, 86_400)({ default: 300 }),
    OIDC_CLIENT_ID: str({ default: undefined }),
    OIDC_CLIENT_SECRET: str({ default: undefined }),
    OIDC_SCOPES: str({ default: 'openid' }),
    OIDC_SIGN_IN_PARAMETERS: str({ default: '' }),
    OIDC_SIGN_OUT_PARAMETERS: str({ default: '' }),
  });
  return {
    issuer: values.OIDC_ISSUER,
    audience: values.OIDC_AUDIENCE,
    audienceClaim: values.OIDC_AUDIENCE_CLAIM,
    subjectClaims: values.OIDC_SUBJECT_CLAIM.split(',').map((name) => name.trim()),
    ownerClaim: values.OIDC_OWNER_CLAIM,
    keepsFormerAccounts: values.OIDC_FORMER_ACCOUNTS,
    ca: values.OIDC_CA_FILE,
    rolesClaim: values.OIDC_ROLES_CLAIM,
    algorithms: values.OIDC_ALGORITHMS ?? ALGORITHMS,
    keyTrustMs: values.OIDC_KEY_SECONDS * 1000,
    clientId: values.OIDC_CLIENT_ID,
    clientSecret: values.OIDC_CLIENT_SECRET,
    scopes: values.OIDC_SCOPES.replaceAll(',', ' '),
    signInParameters: parametersIn(values.OIDC_SIGN_IN_PARAMETERS),
    signOutParameters: parametersIn(values.OIDC_SIGN_OUT_PARAMETERS),
  };
}
