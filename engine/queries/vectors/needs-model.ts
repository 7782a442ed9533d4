import { EngineError, Fault, type Place } from "../../errors";
import type { Parameter } from "../../parameters";

/** A 501 for what runs a model on the server. `instead` shows how to send the vector oneself. */
export function needsModel(feature: string, instead: string, place?: Place): EngineError {
  const reason = `Scorebook does not support ${feature}, which needs a model on the server`;
  return new EngineError(501, Fault.unsupported, reason, { place, hint: instead });
}

export function modelParameter(instead: string): Parameter<undefined> {
  return {
    help: "Needs a model on the server, which Scorebook does not have.",
    isRequired: false,
    fallback: undefined,
    kind: {
      shape: { kind: "unsupported" },
      read(_value, { key, place }) {
        throw needsModel(`[${key}]`, instead, place);
      },
    },
  };
}
