import { KM_PER_DEGREE, type Position } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';

export interface Area {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** Cells are numbered row by row from the north-west corner. */
export interface Grid extends Area {
  rows: number;
  columns: number;
}

/** Tiles the area exactly, with cells as near to `cellKm` square as a whole number of them allows. */
export function gridOver({ south, west, north, east }: Area, cellKm: number): Grid {
  const cellsIn = (degrees: number): number => Math.max(1, Math.round((degrees * KM_PER_DEGREE) / cellKm));
  const narrowing = Math.cos(((south + north) / 2) * RADIANS_PER_DEGREE);
  return { south, west, north, east, rows: cellsIn(north - south), columns: cellsIn((east - west) * narrowing) };
}

export const cellCount = ({ rows, columns }: Grid): number => rows * columns;

/** A point of a cell, by its shares of the way south and east. Six decimals, as a site has. */
export function pointOf(grid: Grid, cell: number, down = 0.5, across = 0.5): Position {
  const { south, west, north, east, rows, columns } = grid;
  const latitude = north - ((Math.floor(cell / columns) + down) / rows) * (north - south);
  const longitude = west + (((cell % columns) + across) / columns) * (east - west);
  return { latitude: Math.round(latitude * 1e6) / 1e6, longitude: Math.round(longitude * 1e6) / 1e6 };
}
