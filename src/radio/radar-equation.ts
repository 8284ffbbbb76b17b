import { dbmOf, decibels, LIGHT_SPEED_M_PER_S, RADIANS_PER_DEGREE, wavelengthM } from './units.js';

const BOLTZMANN_J_PER_K = 1.380649e-23;
const REFERENCE_TEMPERATURE_K = 290;
/** |K|² of liquid water. */
const WATER_DIELECTRIC_FACTOR = 0.93;

export interface RainEcho {
  powerW: number;
  gainDbi: number;
  beamwidthDeg: number;
  pulseWidthUs: number;
  frequencyMhz: number;
  rangeM: number;
  rainMmPerH: number;
  /** Everything lost on the way out and back. */
  lossDb: number;
}

/** The weather radar equation for a Gaussian beam filled with rain of reflectivity Z = 200·R^1.6 mm⁶/m³. */
export function rainEchoDbm(echo: RainEcho): number {
  const reflectivityM3 = 200 * echo.rainMmPerH ** 1.6 * 1e-18;
  const constant = (Math.PI ** 3 * LIGHT_SPEED_M_PER_S * WATER_DIELECTRIC_FACTOR) / (1024 * Math.LN2);
  return (
    dbmOf(echo.powerW) +
    2 * echo.gainDbi +
    2 * decibels(echo.beamwidthDeg * RADIANS_PER_DEGREE) +
    decibels(echo.pulseWidthUs * 1e-6) +
    decibels(constant * reflectivityM3) -
    2 * decibels(wavelengthM(echo.frequencyMhz) * echo.rangeM) -
    echo.lossDb
  );
}

export const noiseDbm = (bandwidthMhz: number, noiseFigureDb: number): number =>
  dbmOf(BOLTZMANN_J_PER_K * REFERENCE_TEMPERATURE_K * bandwidthMhz * 1e6) + noiseFigureDb;
