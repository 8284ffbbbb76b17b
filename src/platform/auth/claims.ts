import { isName, isSubject, organisationAccount, ROLES, type Caller } from './caller.js';

export type Claims = Record<string, unknown>;

/** Where a provider's tokens say what. Each is a claim's name or a path. */
export interface ClaimNames {
  /** The first that the token has counts: Okta names a person in `uid`, and a program only in `cid`. */
  subjectClaims: readonly string[];
  ownerClaim?: string;
  rolesClaim: string;
}

/** The caller in a verified token. Its roles may be a list, words in one text, or the keys of an object. */
export function callerIn(claims: Claims, { subjectClaims, ownerClaim, rolesClaim }: ClaimNames): Caller {
  const subject = subjectClaims.map((name) => claimAt(claims, name)).find((value) => value !== undefined);
  if (!isSubject(subject)) throw new Error(`it has no usable subject in the claim ${subjectClaims.join(' or ')}`);
  const claim = claimAt(claims, rolesClaim);
  const names = typeof claim === 'string' ? claim.split(/[\s,]+/) : valuesIn(claim);
  return {
    subject,
    roles: ROLES.filter((role) => names.includes(role)),
    name: [claims.name, claims.preferred_username].find(isName),
    memberOf: ownerClaim && !subjectClaims.includes(ownerClaim) ? accountsIn(claims, ownerClaim) : undefined,
  };
}

function accountsIn(claims: Claims, ownerClaim: string): string[] {
  if (ownerClaim === 'sub') return [claims.sub].filter(isSubject);
  // A corporate number may come as a number.
  const names = valuesIn(claimAt(claims, ownerClaim)).map((name) => (Number.isSafeInteger(name) ? String(name) : name));
  return [...new Set(names.filter(isName))].map(organisationAccount);
}

function valuesIn(claim: unknown): unknown[] {
  if (Array.isArray(claim)) return claim;
  if (typeof claim !== 'object' || claim === null) return [claim];
  return Object.entries(claim).flatMap(([name, value]) => (value ? [name] : []));
}

/**
 * An ID token tells a client who signed in, and is handed around more freely than an access token. No one claim marks
 * it: Keycloak sets `typ`, Cognito `token_use`, Okta `at_hash`, and Entra ID only repeats the `nonce`.
 */
export function isIdToken(claims: Claims, headerType = ''): boolean {
  if (claims.typ === 'ID' || claims.token_use === 'id' || 'at_hash' in claims || 'c_hash' in claims) return true;
  // Keycloak before 25 and Azure AD B2C repeat the nonce in access tokens too.
  const isAccessToken =
    /\bat\+jwt$/i.test(headerType) || claims.typ === 'Bearer' || 'scp' in claims || 'scope' in claims;
  return 'nonce' in claims && !isAccessToken;
}

/** Dots part the steps of a path, but a name may hold dots too: `https://idp.example/roles`. */
export function claimAt(claims: unknown, path: string): unknown {
  if (typeof claims !== 'object' || claims === null) return undefined;
  const entries: [string, unknown][] = Object.entries(claims);
  const whole = entries.find(([name]) => name === path);
  if (whole) return whole[1];
  return entries
    .filter(([name]) => path.startsWith(`${name}.`))
    .map(([name, value]) => claimAt(value, path.slice(name.length + 1)))
    .find((claim) => claim !== undefined);
}
