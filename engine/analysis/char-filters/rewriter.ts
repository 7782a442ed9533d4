import type { FilteredText } from "../stages";
import { Growth, limitCharacters } from "../stream";

/** Replaces parts of a text from left to right, and keeps the way back to its offsets. */
export class Rewriter {
  private output: string = "";
  private readonly additions: Growth = new Growth();
  private consumed: number = 0;
  /** From `places[n]` in the output on, an offset was `shifts[n]` greater in the input. */
  private readonly places: number[] = [0];
  private readonly shifts: number[] = [0];
  /** How much of the replacement at each place is longer than what it replaced. */
  private readonly surpluses: number[] = [0];

  constructor(private readonly input: string) {}

  replace(start: number, end: number, replacement: string): void {
    this.output += this.input.slice(this.consumed, start) + replacement;
    limitCharacters(this.output.length);
    this.consumed = end;
    const growth = replacement.length - (end - start);
    if (growth === 0) return;
    if (growth > 0) this.additions.count(replacement);
    const surplus = Math.max(0, growth);
    this.places.push(this.output.length - surplus);
    this.shifts.push(end - this.output.length);
    this.surpluses.push(surplus);
  }

  finish(): FilteredText {
    const { places, shifts, surpluses } = this;
    return {
      text: this.output + this.input.slice(this.consumed),
      originalOffset(offset) {
        let [low, high] = [0, places.length];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (places[middle] <= offset) low = middle;
          else high = middle;
        }
        // All of a surplus comes from the last character that was replaced.
        return Math.max(0, Math.max(offset, places[low] + surpluses[low] - 1) + shifts[low]);
      },
    };
  }
}
