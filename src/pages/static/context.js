// What the parts of the map page share.

/** From the service: the example application, Japan's bounds, the towns, and the phrases in the page's language. */
export const settings = JSON.parse(document.querySelector('#map').dataset.settings);

/** @param {string} key @param {Record<string, number>} [figures] @returns {string} */
export function phrase(key, figures = {}) {
  return settings.phrases[key].replace(/\{(\w+)\}/g, (_, name) => figures[name].toLocaleString('en'));
}

/**
 * From yellow at CH19, which is tried first, through green to deep blue at CH1. Lightness alone orders them.
 * @param {number | null} channel 0 is outside the plan, and null is no channel at all @returns {string}
 */
export function colourOf(channel) {
  if (channel === null) return '#e58a7f';
  if (channel === 0) return '#8a929c';
  const share = (channel - 1) / 18;
  return `oklch(${0.38 + 0.5 * share} 0.13 ${285 - 175 * share})`;
}

/**
 * Shows a failure in `alert`, and marks the inputs that it names.
 * @param {Error & { status?: number, errors?: any[] }} error
 * @param {HTMLElement} [alert]
 */
export function showFailure({ message, status, errors = [] }, alert = document.querySelector('#trouble')) {
  // The session has ended. Loading the page again leads to the sign-in, and from there back here.
  if (status === 401) return location.reload();
  const lines = errors.map(({ pointer, detail }) => {
    const name = pointer.slice(1).replaceAll('/', '.');
    const input = [...document.querySelectorAll('aside input')].find(
      (each) => name && `.${each.name}`.endsWith(`.${name}`),
    );
    input?.setAttribute('aria-invalid', 'true');
    input?.closest('details').setAttribute('open', '');
    return `${input?.labels[0].textContent.trim() ?? pointer}: ${detail}`;
  });
  alert.textContent = lines.join('\n') || message;
}

/** @param {HTMLElement} alert */
export function clearFailure(alert) {
  alert.textContent = '';
  for (const input of document.querySelectorAll('[aria-invalid]')) input.removeAttribute('aria-invalid');
}
