/* global L */
import { clearFailure, phrase, settings, showFailure } from './context.js';
import { request } from './request.js';

/** @param {any} application @param {string} path @returns {[any, string]} the object and the key that a path ends in */
function placeOf(application, path) {
  const keys = path.split('.');
  return [keys.slice(0, -1).reduce((part, key) => part[key], application), keys.at(-1)];
}

/** @param {L.Map} map @returns {() => any} gives the application as the form now has it */
export function offerDryRun(map) {
  const form = document.querySelector('#spot');
  const result = document.querySelector('#result');
  const alert = form.querySelector('.error');
  const inputs = [...form.querySelectorAll('input')];
  const [latitude, longitude, ground, ...equipment] = inputs;
  const drawn = L.layerGroup().addTo(map);
  /** Only the answer to the latest click may be shown. */
  let turn = 0;

  for (const input of equipment) {
    const [part, key] = placeOf(settings.example, input.name);
    input.value = part[key];
  }

  /** Values go as they were typed: the service reads full-width digits and degrees, minutes and seconds. */
  function application() {
    const typed = structuredClone(settings.example);
    typed.site.name = phrase('spot');
    for (const input of inputs) {
      const [part, key] = placeOf(typed, input.name);
      part[key] = input.value.trim() || undefined;
    }
    return typed;
  }

  /** @param {L.LatLngExpression} site @param {L.LatLngExpression[]} blockers */
  function draw(site, blockers = []) {
    drawn.clearLayers();
    for (const blocker of blockers)
      drawn.addLayer(L.polyline([site, blocker], { color: '#b8322a', weight: 2, interactive: false }));
    drawn.addLayer(
      L.marker(site, {
        icon: L.divIcon({ className: 'spot', iconSize: [16, 16] }),
        interactive: false,
        keyboard: false,
      }),
    );
  }

  async function screen() {
    const mine = ++turn;
    clearFailure(alert);
    result.replaceChildren();
    try {
      if (!ground.value.trim()) {
        const position = new URLSearchParams({ latitude: latitude.value, longitude: longitude.value });
        const { groundElevationM } = await request(`/map/ground?${position}`);
        if (mine !== turn) return;
        if (groundElevationM === null) alert.textContent = phrase('noGround');
        ground.value = groundElevationM ?? 0;
      }
      const markup = await request('/map/dry-run', application());
      if (mine !== turn) return;
      result.innerHTML = markup;
      const { site, blockers } = JSON.parse(result.firstElementChild.dataset.spot);
      draw(site, blockers);
      map.panInside(site);
    } catch (error) {
      if (mine === turn) showFailure(error, alert);
    }
  }

  map.on('click', ({ latlng }) => {
    [latitude.value, longitude.value, ground.value] = [latlng.lat.toFixed(4), latlng.lng.toFixed(4), ''];
    document.querySelector('#dry-run').open = true;
    form.scrollIntoView({ block: 'nearest' });
    draw(latlng);
    screen();
  });
  // A height belongs to its place.
  for (const input of [latitude, longitude]) input.addEventListener('input', () => (ground.value = ''));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    screen();
  });
  return application;
}
