// The console acts on the same session as the pages. The provider's token never reaches the browser.

const answer = await fetch(new URL('../session.json', import.meta.url));
/** @type {{ session?: { name: string, formToken: string } | null }} */
const { session } = await answer.json();

/** Puts who is signed in, and the way out, in place of the ways in. @returns {boolean} whether anyone is */
export function showSession() {
  if (!session) return false;
  const form = document.querySelector('#sign-out');
  form.querySelector('input').value = session.formToken;
  form.querySelector('span').textContent = session.name;
  form.hidden = false;
  document.querySelector('#ways-in').hidden = true;
  return true;
}

/**
 * The cookie alone authorises no command.
 * @template {{ headers: Record<string, string> }} Request @param {Request} request @returns {Request}
 */
export function withSession(request) {
  if (session && !request.headers.Authorization) request.headers['X-Form-Token'] = session.formToken;
  return request;
}
