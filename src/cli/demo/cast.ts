import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import type { ApplicationSite, Particulars } from '../../rules/particulars.js';
import type { Station } from '../../rules/station.js';

// Every name and station here is invented; 架空 says so. The towns are real.

function site(
  town: string,
  prefecture: string,
  latitude: number,
  longitude: number,
  groundElevationM: number,
): ApplicationSite {
  const name = `${town.slice(0, -1)}（架空）`;
  return { name, prefecture, municipality: town, latitude, longitude, groundElevationM, antennaHeightM: 30 };
}

function application(at: ApplicationSite): Particulars {
  return { ...EXAMPLE_PARTICULARS, site: at };
}

function radar(id: string, at: ApplicationSite, centreFrequencyMhz: number): Station {
  const emissions = [{ type: 'P0N' as const, frequencyMhz: centreFrequencyMhz, peakPowerW: 1000 }];
  return { ...EXAMPLE_INCUMBENT, id, site: { ...at, antennaHeightM: 60 }, centreFrequencyMhz, emissions };
}

export const FIRST = application(site('宮崎市', '宮崎県', 31.91, 131.43, 6));
export const NEIGHBOUR = application({ ...site('宮崎市', '宮崎県', 31.98, 131.46, 8), name: '宮崎北（架空）' });
export const NEAR_A_RADAR = application(site('越谷市', '埼玉県', 35.89, 139.79, 5));

const inSendai = application(site('仙台市', '宮城県', 38.25, 140.95, 4));
export const UNLAWFUL: Particulars = {
  ...inSendai,
  applicant: { ...inSendai.applicant, name: '架空市', kind: 'local_government' },
  transmitter: {
    ...inSendai.transmitter,
    emissions: inSendai.transmitter.emissions.map((each) => ({ ...each, peakPowerW: 500 })),
  },
};

export const OLD_RADAR = radar('demo-noda', site('野田市', '千葉県', 35.96, 139.87, 14), 9730);
export const NEW_RADAR = radar('demo-hyuga', site('日向市', '宮崎県', 32.42, 131.64, 20), 9795);
