import { conventions } from "../runtime";

/** What the running request's server calls a fault. */
export function errorType(fault: string): string {
  const names: Readonly<Record<string, string | undefined>> = conventions().errorTypes;
  return names[fault] ?? fault;
}
