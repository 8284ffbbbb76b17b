import { makeValidator, str } from 'envalid';
import { readEnvironment, SetupError, wholeNumber, type Environment } from '../environment.js';
import { isLoopback } from './loopback.js';

/** No HMAC: a key that the provider publishes must never be able to sign. */
const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');

export interface OidcSettings {
  issuer: string;
  audience: string;
  rolesClaim: string;
  algorithms: string[];
  /** How long a key may go on working after the provider has withdrawn it. */
  keyTrustMs: number;
  clientId: string | undefined;
  scopes: string;
  signInParameters: Record<string, string>;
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

/** Undefined when the local key signs. */
export function readOidcSettings(env: Environment): OidcSettings | undefined {
  // Half a set-up must not fall back to the local key unnoticed.
  if (!Object.keys(env).some((name) => name.startsWith('OIDC_') && env[name])) return undefined;
  const missing = ['OIDC_ISSUER', 'OIDC_AUDIENCE'].filter((name) => !env[name]);
  if (missing.length > 0) throw new SetupError(`Set ${missing.join(' and ')} too, or unset every OIDC_ setting.`);
  const values = readEnvironment(env, {
    OIDC_ISSUER: issuerUrl(),
    OIDC_AUDIENCE: str(),
    OIDC_ROLES_CLAIM: str({ default: 'roles' }),
    OIDC_ALGORITHMS: algorithmList({ default: undefined }),
    OIDC_KEY_SECONDS: wholeNumber(2, 86_400)({ default: 300 }),
    OIDC_CLIENT_ID: str({ default: undefined }),
    OIDC_SCOPES: str({ default: 'openid' }),
    OIDC_SIGN_IN_PARAMETERS: str({ default: '' }),
  });
  return {
    issuer: values.OIDC_ISSUER,
    audience: values.OIDC_AUDIENCE,
    rolesClaim: values.OIDC_ROLES_CLAIM,
    algorithms: values.OIDC_ALGORITHMS ?? ALGORITHMS,
    keyTrustMs: values.OIDC_KEY_SECONDS * 1000,
    clientId: values.OIDC_CLIENT_ID,
    scopes: values.OIDC_SCOPES.replaceAll(',', ' '),
    signInParameters: Object.fromEntries(new URLSearchParams(values.OIDC_SIGN_IN_PARAMETERS)),
  };
}
