import { CommandError } from "../command-error";

export interface Credentials {
  readonly authorization?: string;
  /** Text that must not reach a page, even if the cluster repeats it. */
  readonly secrets: readonly string[];
}

export const CREDENTIAL_VARIABLES: string =
  "SCOREBOOK_CLUSTER_USERNAME and SCOREBOOK_CLUSTER_PASSWORD, or SCOREBOOK_CLUSTER_API_KEY";

export function readCredentials(environment: NodeJS.ProcessEnv): Credentials {
  const { SCOREBOOK_CLUSTER_USERNAME: user, SCOREBOOK_CLUSTER_PASSWORD: password } = environment;
  const key = environment.SCOREBOOK_CLUSTER_API_KEY?.trim();
  if (!key && !user && !password) return { secrets: [] };
  if (key && !user && !password) {
    if (/^[!-~]+$/.test(key)) return { authorization: `ApiKey ${key}`, secrets: [key] };
    throw new CommandError("SCOREBOOK_CLUSTER_API_KEY must be the key's base64 form.");
  }
  if (key || !user || !password) throw new CommandError(`Set either ${CREDENTIAL_VARIABLES}.`);
  const pair = Buffer.from(`${user}:${password}`).toString("base64");
  return { authorization: `Basic ${pair}`, secrets: [pair, password] };
}
