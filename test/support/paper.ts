import { withChanges } from './client.js';

/** An invented general-purpose radar at the example application's site, on CH19 and licensed on paper. */
export const paperStation = (set = {}) =>
  withChanges(
    {
      id: 'invented-paper',
      class: 'general_purpose',
      licensee: '架空気象サービス株式会社',
      site: {
        name: '平良（架空）',
        prefecture: '沖縄県',
        municipality: '宮古島市',
        latitude: 24.79,
        longitude: 125.3,
        groundElevationM: 45,
        antennaHeightM: 20,
      },
      centreFrequencyMhz: 9795,
      emissions: [
        { type: 'Q0N', frequencyMhz: 9793.75, peakPowerW: 200 },
        { type: 'P0N', frequencyMhz: 9796.25, peakPowerW: 200 },
      ],
      antenna: { gainDbi: 35, gainBeyond15DegDbi: 0, transmitLossDb: 1.5, receiveLossDb: 1.5 },
    },
    set,
  );

/** Its paper. By 免許手続規則18条 the renewal window is from 2029-10-01 to 2029-12-31, or the next working day. */
export const paperLicence = (set = {}) => ({
  licenceNumber: '沖架第101号',
  licensedOn: '2025-04-01',
  expiresOn: '2030-03-31',
  licenseeKind: 'company',
  address: '沖縄県宮古島市架空町1-1',
  callName: 'かくうひららレーダー',
  ...set,
});
