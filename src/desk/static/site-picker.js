/* global L */
import { request } from '../request.js';

const JAPAN = [
  [24, 123],
  [45.5, 146],
];

/** @param {string} tag @param {Record<string, string>} attributes @returns {Promise<unknown>} */
const load = (tag, attributes) =>
  new Promise((onload) => document.head.append(Object.assign(document.createElement(tag), attributes, { onload })));

/** @param {HTMLElement} picker */
export async function showPicker(picker) {
  const leaflet = new URL('../leaflet/leaflet', import.meta.url).href;
  await Promise.all([
    load('link', { rel: 'stylesheet', href: `${leaflet}.css` }),
    load('script', { src: `${leaflet}.js` }),
  ]);
  const { elements } = picker.closest('form');
  const [latitude, longitude] = [elements['site.latitude'], elements['site.longitude']];
  const chart = picker.querySelector('.chart');
  const map = L.map(chart, { attributionControl: false, minZoom: 4, maxZoom: 14 });
  L.control.scale({ imperial: false }).addTo(map);
  const spot = L.circleMarker([0, 0], { radius: 7, color: '#b8322a', fillOpacity: 0.6, interactive: false });

  const typed = [latitude, longitude].map(({ value }) => Number(value || NaN));
  if (typed.every(Number.isFinite)) spot.setLatLng(typed).addTo(map.setView(typed, 9));
  else map.fitBounds(JAPAN);

  function pick(position) {
    spot.setLatLng(position).addTo(map);
    [latitude.value, longitude.value] = [position.lat.toFixed(4), position.lng.toFixed(4)];
    latitude.dispatchEvent(new Event('input', { bubbles: true }));
  }
  map.on('click', ({ latlng }) => pick(latlng));
  chart.addEventListener('keydown', ({ key, target }) => key === 'Enter' && target === chart && pick(map.getCenter()));

  const towns = L.layerGroup(
    JSON.parse(picker.dataset.towns).map(([name, ...position]) => {
      const html = Object.assign(document.createElement('span'), { textContent: name });
      return L.marker(position, {
        icon: L.divIcon({ className: 'town', html, iconSize: [6, 6] }),
        interactive: false,
        keyboard: false,
      });
    }),
  );
  const showTowns = () => (map.getZoom() >= 6 ? towns.addTo(map) : towns.remove());
  map.on('zoomend', showTowns);
  showTowns();

  const style = { color: '#74879a', weight: 0.8, fillColor: '#f8f6ef', fillOpacity: 1 };
  L.geoJSON(await request('/map/coastline'), { style, interactive: false })
    .addTo(map)
    .bringToBack();
}
