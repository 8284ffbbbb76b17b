// What is typed stays in this tab's sessionStorage until it is confirmed or discarded, or its owner signs out.

const PREFIX = 'draft ';

/** @param {HTMLFormElement} form @returns {[string, string][]} all but the desk's own fields */
const typedIn = (form) => [...new FormData(form)].filter(([name]) => !name.startsWith('_'));

/** A link may bring values of its own, and those must not give way to an older draft. */
function startOfPage() {
  const query = new URLSearchParams(location.search);
  query.delete('lang');
  return query.toString();
}

/** @param {HTMLFormElement} form */
export function keepDraft(form) {
  const key = PREFIX + form.dataset.draft;
  const draft = JSON.parse(sessionStorage.getItem(key));
  const isFresh = 'fresh' in form.dataset;
  const start = isFresh ? startOfPage() : (draft?.start ?? '');
  const save = () => sessionStorage.setItem(key, JSON.stringify({ start, typed: typedIn(form) }));
  const discard = () => sessionStorage.removeItem(key);

  if (!isFresh) {
    save();
    // A reload then asks for the form afresh and restores the draft, where it would have posted older values again.
    history.replaceState(null, '');
  } else if (draft && (draft.start === start || !start)) restore(form, draft.typed, discard);
  form.addEventListener('input', save);
  form.querySelector('.buttons a').addEventListener('click', discard);
}

/** @param {HTMLFormElement} form @param {[string, string][]} typed @param {() => void} discard */
function restore(form, typed, discard) {
  if (JSON.stringify(typed) === JSON.stringify(typedIn(form))) return;
  const values = new URLSearchParams(typed);
  const controls = [...form.elements].filter(({ name }) => name && !name.startsWith('_'));
  for (const control of controls) {
    if (['radio', 'checkbox'].includes(control.type))
      control.checked = values.getAll(control.name).includes(control.value);
    else if (control.type !== 'hidden') control.value = values.get(control.name) ?? '';
  }
  const notice = document.querySelector('.restored');
  notice.hidden = false;
  notice.querySelector('button').addEventListener('click', () => {
    discard();
    location.reload();
  });

  // Rows that were added have no controls yet, and only the service can make them.
  const missing = typed.filter(([name, value]) => value && !controls.some((control) => control.name === name));
  if (missing.length === 0) return;
  for (const [name, value] of [...missing, ['_step', 'edit']])
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  form.submit();
}

/** @param {HTMLFormElement | null} confirmation */
export function endDraft(confirmation) {
  // If the act is refused after all, its form comes back filled in, and is saved again.
  confirmation?.addEventListener('submit', () => sessionStorage.removeItem(PREFIX + confirmation.dataset.endsDraft));
  confirmation
    ?.querySelector('.buttons a')
    .addEventListener('click', () => sessionStorage.removeItem(PREFIX + confirmation.dataset.endsDraft));
  document.querySelector('.sign-out')?.addEventListener('submit', () => sessionStorage.clear());
}
