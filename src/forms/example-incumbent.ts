import type { Station } from '../rules/station.js';

/** An invented high-performance radar in Hokkaido, too far from the example application to affect it. */
export const EXAMPLE_INCUMBENT: Station = {
  id: 'example-tokachi',
  class: 'high_performance',
  licensee: '架空河川観測機構',
  site: {
    name: '十勝（架空）',
    prefecture: '北海道',
    municipality: '帯広市',
    latitude: 42.87,
    longitude: 143.15,
    groundElevationM: 80,
    antennaHeightM: 30,
  },
  centreFrequencyMhz: 9740,
  emissions: [
    { type: 'Q0N', frequencyMhz: 9738.75, peakPowerW: 600 },
    { type: 'P0N', frequencyMhz: 9741.25, peakPowerW: 600 },
  ],
  antenna: { gainDbi: 42, gainBeyond15DegDbi: 2, transmitLossDb: 2, receiveLossDb: 2 },
};
