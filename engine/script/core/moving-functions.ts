// Summaries of a window of values, for `MovingFunctions` and `moving_avg`. NaN stands for a gap.

type Window = readonly number[];

const present = (window: Window): number[] => window.filter((value) => !Number.isNaN(value));

export function sum(window: Window): number {
  return present(window).reduce((total, value) => total + value, 0);
}

export function extreme(window: Window, pick: (left: number, right: number) => number): number {
  return window.length === 0 ? NaN : window.reduce((best, value) => pick(best, value));
}

export function mean(window: Window): number {
  return sum(window) / present(window).length;
}

export function deviation(window: Window, average: number): number {
  return Math.sqrt(mean(window.map((value) => (value - average) ** 2)));
}

/** The newest value weighs most. The real server's divisor is one more than the sum of weights. */
export function linearMean(window: Window): number {
  const values = present(window);
  const weights = (values.length * (values.length + 1)) / 2;
  return weights === 0 ? NaN : sum(values.map((value, at) => value * (at + 1))) / (weights + 1);
}

export function exponentialMean(window: Window, alpha: number): number {
  const [first = NaN, ...rest] = present(window);
  return rest.reduce((level, value) => value * alpha + level * (1 - alpha), first);
}

/** Holt's smoothing of a level and a trend, as it stands `ahead` steps after the window. */
export function holt(window: Window, alpha: number, beta: number, ahead: number = 0): number {
  const [first = NaN, ...rest] = present(window);
  let [level, trend] = [first, 0];
  for (const value of rest) {
    const next = alpha * value + (1 - alpha) * (level + trend);
    trend = beta * (next - level) + (1 - beta) * trend;
    level = next;
  }
  return level + ahead * trend;
}

export interface Seasons {
  readonly alpha: number;
  readonly beta: number;
  readonly gamma: number;
  readonly period: number;
  readonly isMultiplied: boolean;
  /** Added to each value, so that none is zero in a division. */
  readonly padding: number;
}

/** Holt-Winters smoothing, as a forecast by steps from 1. The window must hold two periods. */
export function holtWinters(window: Window, seasons: Seasons): (ahead: number) => number {
  const { alpha, beta, gamma, period, isMultiplied, padding } = seasons;
  const values = present(window).map((value) => value + padding);
  if (values.length === 0) return () => NaN;
  let level = mean(values.slice(0, period));
  let trend = 0;
  const season = values.map((value, at) => (at < period && level !== 0 ? value / level : 0));
  for (let at = period; at < values.length; at++) {
    const [value, usual, expected] = [values[at], season[at - period], level + trend];
    const next = alpha * (isMultiplied ? value / usual : value - usual) + (1 - alpha) * expected;
    season[at] =
      gamma * (isMultiplied ? value / expected : value - (level - trend)) + (1 - gamma) * usual;
    trend = beta * (next - level) + (1 - beta) * trend;
    level = next;
  }
  return (ahead) => {
    const usual = season[values.length - period + ((ahead - 1) % period)];
    return isMultiplied ? (level + ahead * trend) * usual : level + ahead * trend + usual;
  };
}

export const SEASON_PADDING = 1e-10;
