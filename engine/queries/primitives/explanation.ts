import { jsonFloat } from "../../json";

/** Why a document scored as it did, or why it did not match, in the shape of Lucene's. */
export interface Explanation {
  readonly isMatch: boolean;
  readonly value: number;
  /** A count, such as a document frequency, is printed without a fraction. */
  readonly isCount?: boolean;
  readonly description: string;
  readonly details: readonly Explanation[];
}

export function matched(
  value: number,
  description: string,
  details: readonly Explanation[] = [],
): Explanation {
  return { isMatch: true, value, description, details };
}

export function counted(value: number, description: string): Explanation {
  return { isMatch: true, value, isCount: true, description, details: [] };
}

export function missed(description: string, details: readonly Explanation[] = []): Explanation {
  return { isMatch: false, value: 0, description, details };
}

/** As an answer holds it. */
export function printExplanation(explanation: Explanation): Record<string, unknown> {
  const { value, isCount, description, details } = explanation;
  return {
    value: isCount ? value : jsonFloat(value),
    description,
    details: details.map(printExplanation),
  };
}
