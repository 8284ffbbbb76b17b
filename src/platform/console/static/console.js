/* global SwaggerUIBundle */
import { adviceOn, adviceOnMissing } from './guide.js';
import { fillIn, remember, submitOnce } from './last-read.js';
import { showSession, withSession } from './session.js';

const advice = document.querySelector('#advice');
const isDemo = 'demo' in document.body.dataset;
let missing;
let lastPressed;

const ui = SwaggerUIBundle({
  url: new URL('../../openapi.json', import.meta.url).href,
  dom_id: '#console',
  validatorUrl: null,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  // Colouring makes an element of every token, which freezes the page on a long answer.
  syntaxHighlight: false,
  requestInterceptor(request) {
    submitOnce(request);
    missing = isDemo ? fillIn(request) : undefined;
    return withSession(request);
  },
  responseInterceptor(response) {
    if (response.url.endsWith('/openapi.json')) return response;
    remember(response);
    advice.textContent = missing && response.status !== 401 ? adviceOnMissing(missing) : adviceOn(response);
    setTimeout(showAnswer, 50);
    return response;
  },
});

/** Swagger UI puts the answer below the fold. */
function showAnswer() {
  lastPressed?.querySelector('.live-responses-table')?.scrollIntoView({ block: 'nearest' });
}

document.addEventListener('click', ({ target }) => (lastPressed = target.closest('.opblock')), { capture: true });

/** Opens one operation, and closes those of the other steps. @param {HTMLElement} step */
function show(step) {
  for (const each of document.querySelectorAll('[data-operation]')) {
    ui.layoutActions.show(['operations', each.dataset.tag, each.dataset.operation], each === step);
  }
  const { tag, operation } = step.dataset;
  ui.layoutActions.show(['operations-tag', tag], true);
  requestAnimationFrame(() => document.getElementById(`operations-${tag}-${operation}`)?.scrollIntoView());
}

for (const step of document.querySelectorAll('[data-operation]')) step.addEventListener('click', () => show(step));

document.querySelector('#authorize').addEventListener('click', () => {
  ui.authActions.showDefinitions(ui.authSelectors.definitionsToAuthorize());
});

if (isDemo) advice.textContent = 'Sign in, then take the steps in order and press Execute in each.';
if (showSession()) advice.textContent = isDemo ? 'Signed in.' : 'Signed in. What you execute here is a legal record.';
