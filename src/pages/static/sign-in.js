// The page works without this. It only saves two kinds of way back that the server would lose.
const next = document.querySelector('[name=next]');
const provider = document.querySelector('#provider');

// A fragment, such as the map's position, never reaches the server.
if (next.value) next.value += location.hash;

// An address as long as that of a dry run's report cannot travel by way of the provider, so it waits in this tab.
const RESUME = '/sign-in?resume';
if (provider && next.value) {
  const isLong = next.value.length > 1000;
  if (isLong) sessionStorage.setItem(RESUME, next.value);
  provider.search = new URLSearchParams({ next: isLong ? RESUME : next.value, lang: document.documentElement.lang });
}
if (location.search === '?resume' && sessionStorage.getItem(RESUME)) {
  location.replace(new URL(`..${sessionStorage.getItem(RESUME)}`, import.meta.url));
}

// It looks like a button, so it answers to the space bar like one.
provider?.addEventListener('keydown', ({ key }) => key === ' ' && provider.click());
