import { hasRole } from '../platform/auth/caller.js';
import { conflict, Problem } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';
import { ACTS, type ActCommand, type Description } from './act.js';
import type { AnyKind, FileState, Outlook } from './file-kind.js';
import type { Viewpoint } from './scene.js';

/** When an act on a file is possible. */
export interface Guard<State> {
  /** Its place among the acts of its kind, lowest first. Last when left out. */
  order?: number;
  /** Always, while the file is open, when left out. */
  when?(state: State, today: Day): boolean;
  /** It is possible on a file that has ended too. */
  afterEnd?: boolean;
  /** Says more than the file's status does of why it is not possible. */
  whyNot?(state: State): Words | undefined;
  /** In this state, the file's own party may not do it. */
  isExaminers?(state: State): boolean;
}

type Guarded = Description & Guard<FileState> & { kind: AnyKind; takesId: boolean };

const isAllowed = (act: Guarded, state: FileState, today: Day): boolean =>
  (act.afterEnd === true || act.kind.spec.isOpen(state)) && (act.when?.(state, today) ?? true);

const isOpenTo = (act: Guarded, state: FileState, { caller }: Viewpoint): boolean =>
  hasRole(caller, ...(act.isExaminers?.(state) ? (['examiner'] as const) : act.by));

/** The acts that this caller can take on the file today. */
export function possibleActs(kind: AnyKind, state: FileState, viewpoint: Viewpoint): ActCommand[] {
  const guardOf = ({ act }: ActCommand): Guarded => act as unknown as Guarded;
  return ACTS.filter((command) => {
    const act = guardOf(command);
    return (
      act.kind === kind && act.takesId && isAllowed(act, state, viewpoint.today) && isOpenTo(act, state, viewpoint)
    );
  }).sort((a, b) => (guardOf(a).order ?? 1000) - (guardOf(b).order ?? 1000));
}

export function outlookOf(kind: AnyKind, state: FileState, { caller, today }: Viewpoint): Outlook {
  const possible = possibleActs(kind, state, { caller, today }).map(({ act }) => act.path!);
  return { caller, today, possible, next: kind.duties(state, today) };
}

export const ONLY_EXAMINERS = t('この手続は審査担当者だけが行えます。', 'Only an examiner can do this.');

export function requirePossible(act: Guarded, state: FileState, viewpoint: Viewpoint): void {
  if (!isAllowed(act, state, viewpoint.today)) {
    const { title } = act.kind.spec;
    const standing = act.kind.spec.standing(state);
    const why = act.whyNot?.(state) ?? t('', '');
    const words = t(
      `この${title.ja}の状態は「${standing.ja}」で、今は「${act.title.ja}」を行えません。${why.ja}`,
      `"${act.title.en}" is not possible now. The ${title.en.toLowerCase()}'s status is: ${standing.en.toLowerCase()}. ${why.en}`.trim(),
    );
    throw conflict(words, { possible: outlookOf(act.kind, state, viewpoint).possible });
  }
  if (!isOpenTo(act, state, viewpoint)) throw new Problem(403, ONLY_EXAMINERS);
}
