import { readBulk } from "../answers/bulk";
import { jsonOrNothing } from "../answers/read";
import type { PlainRequest } from "../console";
import { expectSuccess, type Target } from "./target";
import { type ConfirmDelete, confirmingDeletes } from "./remote";
import { pathParts } from "./request-path";

/** Requests that create indices and fill them. They may be made as they are needed. */
export interface Shipment {
  readonly indices: readonly string[];
  readonly count: number;
  readonly requests: Iterable<PlainRequest>;
}

export interface CopyOptions {
  /** Asked before an index of the same name is deleted to make way. */
  readonly confirmDelete: ConfirmDelete;
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

function indexCreatedBy({ method, path }: PlainRequest): string | undefined {
  const parts = pathParts(path);
  return method === "PUT" && parts.length === 1 ? parts[0] : undefined;
}

export function shipmentOf(requests: readonly PlainRequest[]): Shipment {
  const indices = requests.flatMap((request) => indexCreatedBy(request) ?? []);
  return { indices, count: requests.length, requests };
}

function expectNoFailedItem(body: string): void {
  if (!/"errors"\s*:\s*true/.test(body.slice(0, 200))) return;
  const [first] = readBulk(jsonOrNothing(body)).failures;
  throw new Error(`A document was refused: ${first?.refusal.reason}`);
}

/** Copies all of it or nothing: the indices of a copy that fails or is cancelled are removed. */
export async function copyTo(
  target: Target,
  shipment: Shipment,
  options: CopyOptions,
): Promise<void> {
  const { signal, onProgress } = options;
  const inTheWay: string[] = [];
  for (const name of shipment.indices) {
    const answer = await target.request("HEAD", `/${name}`, "", { signal });
    if (answer.status === 200) inTheWay.push(name);
  }
  if (inTheWay.length > 0) {
    const asking = confirmingDeletes(target, options.confirmDelete);
    expectSuccess(await asking.request("DELETE", `/${inTheWay.join(",")}`, "", { signal }));
  }

  const created: string[] = [];
  let done = 0;
  try {
    for (const request of shipment.requests) {
      signal?.throwIfAborted();
      // Not given the signal: a bulk still on its way would bring a removed index back.
      const body = expectSuccess(await target.request(request.method, request.path, request.body));
      const name = indexCreatedBy(request);
      if (name) created.push(name);
      expectNoFailedItem(body);
      onProgress?.(++done / shipment.count);
    }
    if (created.length > 0) await target.request("POST", `/${created.join(",")}/_refresh`);
  } catch (error) {
    for (const name of created) await target.request("DELETE", `/${name}`).catch(() => undefined);
    throw error;
  }
}
