// Volumes are stored in dB and shown in percent. Gain is the square of the percentage, which feels even.
import { clamp } from '../core/numbers.ts';

const SILENCE = -80;

export function gainOf(decibels: number): number {
  return decibels <= SILENCE ? 0 : 10 ** (decibels / 20);
}

export function percentOf(decibels: number): number {
  return decibels <= SILENCE ? 0 : Math.round(100 * 10 ** (decibels / 40));
}

export function decibelsOf(percent: number): number {
  if (percent <= 0) return SILENCE;
  return clamp(Math.round(4000 * Math.log10(percent / 100)) / 100, SILENCE + 1, 0);
}
