export const LIGHT_SPEED_M_PER_S = 299_792_458;
export const RADIANS_PER_DEGREE = Math.PI / 180;

export const decibels = (powerRatio: number): number => 10 * Math.log10(powerRatio);
export const powerRatioOf = (db: number): number => 10 ** (db / 10);
export const dbmOf = (powerW: number): number => decibels(powerW) + 30;
export const wavelengthM = (frequencyMhz: number): number => LIGHT_SPEED_M_PER_S / (frequencyMhz * 1e6);

/** How far away a target is whose echo takes this long to return. */
export const echoRangeM = (delayUs: number): number => (LIGHT_SPEED_M_PER_S * delayUs * 1e-6) / 2;

/** Free-space loss, 20·log10(4π·s·f / c), is the sum of this term and `frequencyLossDb`. */
export const rangeLossDb = (rangeM: number): number => 2 * decibels(rangeM);
export const frequencyLossDb = (frequencyMhz: number): number =>
  2 * decibels((4 * Math.PI) / wavelengthM(frequencyMhz));
