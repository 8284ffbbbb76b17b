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

/** Examiners see every file; an applicant sees its own. */
export function maySee(caller: Caller, file: { owner?: string }): boolean {
  return file.owner === caller.subject || hasRole(caller, 'examiner');
}
