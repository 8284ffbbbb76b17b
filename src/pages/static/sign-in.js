import { isOidc, signIn } from '/docs/static/oidc.js';
import { request } from './request.js';

const form = document.querySelector('form');
const error = form.querySelector('.error');

/** @param {string | Promise<string>} token */
async function startSession(token) {
  error.textContent = '';
  try {
    await request('/sign-in', { token: await token });
    location.replace(form.dataset.next + location.hash);
  } catch ({ message, errors = [] }) {
    error.textContent = [error.dataset.lead, message, ...errors.map(({ detail }) => detail)].join(' ');
  }
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  startSession(form.token.value);
});
form.oidc.addEventListener('click', () => startSession(signIn()));
form.oidc.hidden = !(await isOidc());
