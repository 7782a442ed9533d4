import type { ParameterRule } from "../conventions";
import { type Place, unsupported } from "../errors";
import { conventions, isRunning, warn } from "../runtime";

export type ParameterRules = Readonly<Record<string, ParameterRule>>;

/** The running dialect's rules for a feature's parameters. Outside a request there are none. */
export function rulesFor(feature: string): ParameterRules | undefined {
  const all = isRunning() ? conventions().parameters : undefined;
  if (!all) return undefined;
  if (Object.hasOwn(all, feature)) return all[feature];
  const colon = feature.indexOf(":");
  return colon < 0 ? undefined : all[`${feature.slice(0, colon)}:*`];
}

export function ruleFor(feature: string, key: string): ParameterRule | undefined {
  const rules = rulesFor(feature);
  return rules && Object.hasOwn(rules, key) ? rules[key] : undefined;
}

/** Whether only other servers have it. */
export function isRefused(feature: string, key: string): boolean {
  return ruleFor(feature, key)?.kind === "refused";
}

/** For what is not read as a key of a table. */
export function warnIfDeprecated(feature: string, key: string): void {
  const rule = ruleFor(feature, key);
  if (rule?.kind === "deprecated") warn(rule.warning);
}

/** Call it before refusing a way of writing that some server takes. `what` is a noun phrase. */
export function refuseIfLacking(form: string, what: string): void {
  if (ruleFor("form", form)?.kind === "lacking") throw unsupported(what);
}

/** Gives the hint for a parameter that the dialect refuses. Throws or warns as its other rules say. */
export function refusalOf(
  rules: ParameterRules | undefined,
  key: string,
  owner: string,
  place?: Place,
): string | undefined {
  const rule = rules && Object.hasOwn(rules, key) ? rules[key] : undefined;
  if (rule?.kind === "lacking") throw unsupported(`[${key}] in [${owner}]`, place);
  if (rule?.kind === "deprecated") warn(rule.warning);
  return rule?.kind === "refused" ? rule.hint : undefined;
}
