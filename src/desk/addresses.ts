import { ACTS, type Act, type ActCommand, type AnyKind, type FileAct } from '../acts/index.js';
import { hasRole, ROLES, type Caller } from '../platform/auth/caller.js';
import { Problem } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import { linkTo } from '../pages/index.js';

/** Anyone who is signed in reaches the desk's routes. What they may read or do there is up to the file and the act. */
export const SIGNED_IN = { access: ROLES } as const;

/** Stands for the id in the address of an act on a collection. */
export const NEW = 'new';

export const isFileAct = (act: Act): act is FileAct => 'kind' in act;

/** Every kind of file that has an act. */
export const kinds = (): AnyKind[] => [...new Set(ACTS.flatMap(({ act }) => (isFileAct(act) ? act.kind : [])))];

export const mayReadKind = (caller: Caller, kind: AnyKind): boolean =>
  hasRole(caller, 'applicant', 'examiner', ...kind.readers);

export const noSuchPage = (): Problem => new Problem(404, t('このページはありません。', 'There is no such page.'));

export const filePath = (collection: string, id: string): string => `/desk/${collection}/${encodeURIComponent(id)}`;

export const fileLink = (kind: { name: string }, id: string): Words => linkTo(filePath(`${kind.name}s`, id));

/** A parameter in an act's path is a field of its form, so `proposals/:proposalId/reply` is `proposals-reply`. */
function slugOf({ path, takesId }: Act): string | undefined {
  return path?.replace(/\/:\w+/g, '').replaceAll('/', '-') ?? (takesId ? 'change' : undefined);
}

export function formPath(act: Act, id = NEW): string {
  return [filePath(act.collection, act.takesId ? id : NEW), slugOf(act)].filter(Boolean).join('/');
}

export function actAt(collection: string, id: string, slug: string | undefined): ActCommand {
  const command = ACTS.find(
    ({ act }) => act.collection === collection && slugOf(act) === slug && (act.takesId || id === NEW),
  );
  if (!command) throw noSuchPage();
  return command;
}

export const tablePath = ({ collection, path }: Act): string =>
  `/desk/tables/${[collection, path].filter(Boolean).join('-')}`;

/** A link that lands on one element of the page. */
export const within = ({ ja, en }: Words, elementId: string): Words => t(`${ja}#${elementId}`, `${en}#${elementId}`);

export function kindAt(collection: string, caller: Caller): AnyKind {
  const kind = kinds().find(({ name }) => `${name}s` === collection);
  if (!kind || !mayReadKind(caller, kind)) throw noSuchPage();
  return kind;
}
