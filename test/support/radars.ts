import { EXAMPLE_INCUMBENT } from '../../src/forms/example-incumbent.js';
import { withChanges } from './client.js';

/**
 * An invented high-performance radar 0.5° (55.6 km) north of the example application and in sight of it, on CH19.
 * By hand: the example sends 53.01 dBm, free space takes 147.17 dB and the feeders 3.5 dB, and the radar gains 42 dBi:
 * −55.66 dBm on the same channel, −105.7 on CH18 (50 dB) and −115.7 from CH17 down (60 dB). All are over −120 dBm.
 */
export const nearRadar = (set = {}) =>
  withChanges(EXAMPLE_INCUMBENT, {
    id: 'invented-near',
    site: { name: '架空山', latitude: 25.29, longitude: 125.3, groundElevationM: 900, antennaHeightM: 30 },
    centreFrequencyMhz: 9795,
    emissions: [{ type: 'P0N', frequencyMhz: 9795, peakPowerW: 200 }],
    ...set,
  });

/** The same with 30 dBi: −67.66 dBm on CH19, −117.7 on CH18, and −127.7 from CH17 down, which is within the limit. */
export const smallRadar = (set = {}) => nearRadar({ 'antenna.gainDbi': 30, ...set });
