export const ROLES = ['applicant', 'examiner', 'registrar', 'reader', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export interface Caller {
  subject: string;
  roles: readonly Role[];
}

/** The service itself, when a saga or a timer acts. No token may carry this subject. */
export const SYSTEM: Caller = { subject: 'urn:xband-licensing:system', roles: ['admin'] };

/** `admin` holds every role. */
export function hasRole(caller: Caller, ...roles: readonly Role[]): boolean {
  return caller.roles.some((role) => role === 'admin' || roles.includes(role));
}

/** The account that owns what the caller files. */
export function ownerOf({ subject }: Caller): string {
  return subject;
}

/** Every account whose files are the caller's own. */
export function accountsOf({ subject }: Caller): string[] {
  return [subject];
}

export function owns(caller: Caller, { owner }: { owner?: string }): boolean {
  return owner !== undefined && accountsOf(caller).includes(owner);
}

/** Examiners see every file; an applicant sees its own. */
export function maySee(caller: Caller, file: { owner?: string }): boolean {
  return owns(caller, file) || hasRole(caller, 'examiner');
}

/** A subject is stored with every act, so it must be short, plain text. OIDC allows it 255 characters. */
export function isSubject(subject: unknown): subject is string {
  return typeof subject === 'string' && /^(?!\s*$)[^\p{Cc}\p{Cs}]{1,255}$/u.test(subject) && subject !== SYSTEM.subject;
}

/** The caller in a verified token. Its roles may be a list, words in one text, or the keys of an object. */
export function callerIn(claims: Record<string, unknown>, rolesClaim: string): Caller {
  if (!isSubject(claims.sub)) throw new Error('it has no usable subject');
  const claim = claimAt(claims, rolesClaim) ?? [];
  const names = typeof claim === 'string' ? claim.split(/[\s,]+/) : (claim as unknown[] | Record<string, unknown>);
  const roles = ROLES.filter((role) => (Array.isArray(names) ? names.includes(role) : names[role]));
  return { subject: claims.sub, roles };
}

/** Dots part the steps of a path, but a name may hold dots too: `https://idp.example/roles`. */
function claimAt(claims: unknown, path: string): unknown {
  if (typeof claims !== 'object' || claims === null) return undefined;
  const entries: [string, unknown][] = Object.entries(claims);
  const whole = entries.find(([name]) => name === path);
  if (whole) return whole[1];
  return entries
    .filter(([name]) => path.startsWith(`${name}.`))
    .map(([name, value]) => claimAt(value, path.slice(name.length + 1)))
    .find((claim) => claim !== undefined);
}
