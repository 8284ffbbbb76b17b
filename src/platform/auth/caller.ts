export const ROLES = ['applicant', 'examiner', 'registrar', 'reader', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export interface Caller {
  /** Who acts. */
  subject: string;
  roles: readonly Role[];
  /** For showing only: people can often choose their own. */
  name?: string;
  /** The accounts that `OIDC_OWNER_CLAIM` names: as a rule one organisation, or none. */
  memberOf?: readonly string[];
  /** The `sub` values under which this person filed before `OIDC_SUBJECT_CLAIM` was set. */
  formerly?: readonly string[];
}

/** No token's subject may begin with this, so that no person can pass for the service or for an organisation. */
const RESERVED = 'urn:xband-licensing:';

/** The service itself, when a saga or a timer acts. */
export const SYSTEM: Caller = { subject: `${RESERVED}system`, roles: ['admin'] };

/** `admin` holds every role. */
export function hasRole(caller: Caller, ...roles: readonly Role[]): boolean {
  return caller.roles.some((role) => role === 'admin' || roles.includes(role));
}

export const organisationAccount = (name: string): string => `${RESERVED}org:${name}`;

/** The account that owns what the caller files. Of several organisations none is guessed: a rival might get the file. */
export function ownerOf({ subject, memberOf = [] }: Caller): string {
  return memberOf.length === 1 ? memberOf[0] : subject;
}

/** Every account whose files are the caller's own. */
export function accountsOf({ subject, memberOf = [], formerly = [] }: Caller): string[] {
  return [...new Set([subject, ...memberOf, ...formerly])];
}

export function owns(caller: Caller, { owner }: { owner?: string }): boolean {
  return owner !== undefined && accountsOf(caller).includes(owner);
}

/** Examiners see every file; an applicant sees its own. */
export function maySee(caller: Caller, file: { owner?: string }): boolean {
  return owns(caller, file) || hasRole(caller, 'examiner');
}

/** Names are stored with acts, so they must be short, plain text. OIDC allows a subject 255 characters. */
export function isName(name: unknown): name is string {
  return typeof name === 'string' && /^(?!\s*$)[^\p{Cc}\p{Cs}]{1,255}$/u.test(name);
}

export function isSubject(subject: unknown): subject is string {
  return isName(subject) && !subject.startsWith(RESERVED);
}
