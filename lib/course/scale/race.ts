import { encodeBase64 } from "@/engine/bitmap/base64";
import { encodePortable } from "@/engine/bitmap/portable-format";
import { expectSuccess, type Target } from "../../targets/target";
import { ORDER_COUNT, ORDERS_INDEX, scattered } from "./orders";

export interface Lap {
  readonly form: "list" | "bitmap";
  readonly bytes: number;
  /** The median time from sending the request to having its answer. */
  readonly milliseconds: number;
  readonly orders: number;
}

const ROUNDS = 5;

const TERMS_OF: Readonly<Record<Lap["form"], (ids: number[]) => object>> = {
  list: (ids) => ({ customer: ids }),
  bitmap: (ids) => ({ customer: [encodeBase64(encodePortable(ids))], value_type: "bitmap" }),
};

async function lap(target: Target, form: Lap["form"], customers: number): Promise<Lap> {
  const laps: Lap[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    // Other customers each time, so that no cached filter answers.
    const first = Math.floor(Math.random() * 1e6);
    const ids = Array.from({ length: customers }, (_, step) => scattered(first + step));
    const query = { bool: { filter: { terms: TERMS_OF[form](ids) } } };
    const body = JSON.stringify({ query });
    const start = performance.now();
    const answer = await target.request("POST", `/${ORDERS_INDEX}/_count`, body);
    const milliseconds = performance.now() - start;
    const { count } = JSON.parse(expectSuccess(answer)) as { count: number };
    laps.push({ form, bytes: body.length, milliseconds, orders: count });
  }
  return laps.sort((a, b) => a.milliseconds - b.milliseconds)[ROUNDS >> 1];
}

/** Counts the orders of so many customers, named in a list and then in a bitmap. */
export async function race(target: Target, customers: number): Promise<Lap[]> {
  return [await lap(target, "list", customers), await lap(target, "bitmap", customers)];
}

export async function hasOrders(target: Target): Promise<boolean> {
  const answer = await target.request("GET", `/${ORDERS_INDEX}/_count?ignore_unavailable=true`);
  return (JSON.parse(expectSuccess(answer)) as { count: number }).count === ORDER_COUNT;
}
