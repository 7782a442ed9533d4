import { checkInterrupt } from "../../runtime";
import { firstWhere } from "./sorted-values";

interface Centroid {
  mean: number;
  weight: number;
}

/**
 * Dunning's merging t-digest, with the scale function k2. It leaves nothing to chance, so the same
 * values in the same order give the same centroids.
 */
export class MergingDigest {
  private centroids: Centroid[] = [];
  private waiting: Centroid[] = [];
  private total: number = 0;
  private merges: number = 0;
  private min: number = Infinity;
  private max: number = -Infinity;
  private readonly compression: number;
  private readonly capacity: number;

  constructor(compression: number) {
    this.compression = Math.max(10, compression);
    this.capacity = 5 * Math.trunc(2 * this.compression + (this.compression < 30 ? 30 : 10));
  }

  /** Each shard makes a digest, and their centroids go into another. */
  static ofShards(lists: readonly Float64Array[], compression: number): MergingDigest {
    const whole = new MergingDigest(compression);
    for (const values of lists) {
      const part = new MergingDigest(compression);
      for (const value of values) part.add(value, 1);
      for (const { mean, weight } of part.compressed()) whole.add(mean, weight);
    }
    whole.compressed();
    return whole;
  }

  get means(): number[] {
    return this.centroids.map(({ mean }) => mean);
  }

  get weights(): number[] {
    return this.centroids.map(({ weight }) => weight);
  }

  add(mean: number, weight: number): void {
    if (this.waiting.length >= this.capacity - this.centroids.length - 1) this.settled();
    this.waiting.push({ mean, weight });
    this.total += weight;
    [this.min, this.max] = [Math.min(this.min, mean), Math.max(this.max, mean)];
  }

  /** While values come in, it works at twice the compression that was asked for. */
  settled(): this {
    if (this.waiting.length > 0) this.merge(2 * this.compression);
    return this;
  }

  compressed(): readonly Centroid[] {
    this.merge(this.compression);
    return this.centroids;
  }

  valueAt(percent: number): number {
    const { centroids, total, min, max } = this;
    const index = (percent / 100) * total;
    if (index < 1) return min;
    if (index > total - 1) return max;
    // The first and last centroids are never merged, so each is one value.
    let passed = 0.5;
    for (let at = 0; at + 1 < centroids.length; at++) {
      const [left, right] = [centroids[at], centroids[at + 1]];
      const step = (left.weight + right.weight) / 2;
      if (passed + step > index) {
        const fromLeft = index - passed - ownHalf(left);
        const toRight = passed + step - index - ownHalf(right);
        if (fromLeft < 0) return left.mean;
        if (toRight <= 0 && right.weight === 1) return right.mean;
        const mean = (left.mean * toRight + right.mean * fromLeft) / (fromLeft + toRight);
        return Math.max(left.mean, Math.min(right.mean, mean));
      }
      passed += step;
    }
    return max;
  }

  percentAt(value: number): number {
    const { centroids, total } = this;
    if (value < this.min) return 0;
    if (value > this.max) return 100;
    const weightBefore = (end: number): number =>
      centroids.slice(0, end).reduce((sum, { weight }) => sum + weight, 0);
    const below = firstWhere(centroids.length, (at) => centroids[at].mean >= value);
    const upTo = firstWhere(centroids.length, (at) => centroids[at].mean > value);
    if (upTo > below) return 100 * ((weightBefore(below) + weightBefore(upTo)) / 2 / total);
    const [left, right] = [centroids[below - 1], centroids[below]];
    const between = (left.weight + right.weight) / 2 - ownHalf(left) - ownHalf(right);
    const start = weightBefore(below - 1) + left.weight / 2 + ownHalf(left);
    return 100 * ((start + (between * (value - left.mean)) / (right.mean - left.mean)) / total);
  }

  /** Passes go up and down in turn. */
  private merge(compression: number): void {
    checkInterrupt();
    const { total } = this;
    const incoming = [...this.waiting, ...this.centroids].sort((a, b) => a.mean - b.mean);
    const isDownward = this.merges++ % 2 === 1;
    if (isDownward) incoming.reverse();
    const normalizer = compression / (4 * Math.log(total / compression) + 24);
    const room = (weight: number): number => ((weight / total) * (1 - weight / total)) / normalizer;
    const merged: Centroid[] = [];
    let passed = 0;
    incoming.forEach((next, at) => {
      const last = merged.at(-1);
      const weight = (last?.weight ?? 0) + next.weight;
      const isInner = at > 1 && at < incoming.length - 1;
      if (last && isInner && weight <= total * Math.min(room(passed), room(passed + weight))) {
        last.mean += ((next.mean - last.mean) * next.weight) / weight;
        last.weight = weight;
      } else {
        passed += last?.weight ?? 0;
        merged.push(next);
      }
    });
    this.centroids = isDownward ? merged.reverse() : merged;
    this.waiting = [];
  }
}

/** A single value is not spread, so its half of the way to a neighbour is flat. */
function ownHalf({ weight }: Centroid): number {
  return weight === 1 ? 0.5 : 0;
}
