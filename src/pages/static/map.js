/* global L */
import { listApplications } from './applications.js';
import { offerAvailability } from './availability.js';
import { showFailure } from './context.js';
import { offerDryRun } from './dry-run.js';
import { request } from './request.js';
import { showStations } from './stations.js';

const map = L.map('map', {
  attributionControl: false,
  doubleClickZoom: false,
  minZoom: 4,
  maxZoom: 14,
  maxBounds: [
    [10, 105],
    [55, 170],
  ],
});
L.control.scale({ imperial: false, position: 'topright' }).addTo(map);

/**
 * The address keeps the view as #zoom/latitude/longitude, so that it can be shared and survives a change of language.
 */
function followAddress() {
  const [zoom, latitude, longitude] = location.hash.slice(1).split('/').map(Number);
  if (Number.isFinite(zoom + latitude + longitude)) map.setView([latitude, longitude], zoom, { animate: false });
  else
    map.fitBounds([
      [26, 127],
      [45.5, 146],
    ]);
}
map.on('moveend', () => {
  const { lat, lng } = map.getCenter();
  history.replaceState(null, '', `#${map.getZoom()}/${lat.toFixed(4)}/${lng.toFixed(4)}`);
  document.querySelector('.bar a[lang]').hash = location.hash;
});
addEventListener('hashchange', followAddress);
followAddress();

/** The land lies under the availability layer. The sea lies over it, as a veil with the islands cut out. */
async function showLand() {
  const land = await request('/map/coastline');
  const frame = [
    [60, -20],
    [210, -20],
    [210, 75],
    [60, 75],
    [60, -20],
  ];
  const sea = { type: 'Polygon', coordinates: [frame, ...land.coordinates.map(([shore]) => shore)] };
  for (const [pane, zIndex, shape, style] of [
    ['land', 100, land, { stroke: false, fillColor: '#f8f6ef', fillOpacity: 1 }],
    ['sea', 300, sea, { color: '#74879a', weight: 0.8, fillColor: '#dbe9f4', fillOpacity: 0.8 }],
  ]) {
    map.createPane(pane).style.zIndex = zIndex;
    L.geoJSON(shape, { style, interactive: false, renderer: L.canvas({ pane, padding: 0.5 }) }).addTo(map);
  }
}

if (document.querySelector('aside')) {
  offerAvailability(map, offerDryRun(map));
  listApplications(map);
}
await Promise.all([showLand(), showStations(map)]).catch(showFailure);
