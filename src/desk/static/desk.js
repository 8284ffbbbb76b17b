// Every page works without this. It keeps what is typed through a reload, and offers the map.
import { endDraft, keepDraft } from './drafts.js';

const form = document.querySelector('form[data-draft]');
if (form) keepDraft(form);
endDraft(document.querySelector('form[data-ends-draft]'));

for (const picker of document.querySelectorAll('.picker')) {
  picker.hidden = false;
  picker.addEventListener('toggle', async () => (await import('./site-picker.js')).showPicker(picker), { once: true });
}

// A link to a question lands on its label, which is above the control.
for (const link of document.querySelectorAll('.error-summary a[href^="#"], .checked a[href^="#"]')) {
  link.addEventListener('click', (event) => {
    const target = document.getElementById(link.hash.slice(1));
    if (!target) return;
    event.preventDefault();
    (target.closest('.field') ?? target).scrollIntoView();
    (target.querySelector('input:not([type=hidden]), select, textarea') ?? target).focus({ preventScroll: true });
  });
}
