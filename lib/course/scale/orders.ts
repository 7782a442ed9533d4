import type { PlainRequest } from "../../console";
import type { Shipment } from "../../targets/copy";

export const ORDERS_INDEX: string = "scale-orders";
export const ORDER_COUNT: number = 300_000;
export const CUSTOMER_COUNT: number = 100_000;

const ORDERS_PER_BULK = 10_000;
const STATES = ["delivered", "delivered", "delivered", "shipped", "returned"];

/** Visits each customer once in every `CUSTOMER_COUNT` steps, since the two share no factor. */
export function scattered(step: number): number {
  return (step * 38_197) % CUSTOMER_COUNT;
}

function* requests(): Generator<PlainRequest> {
  const properties = {
    customer: { type: "integer" },
    state: { type: "keyword" },
    total: { type: "integer" },
  };
  const definition = JSON.stringify({ mappings: { properties } });
  yield { method: "PUT", path: `/${ORDERS_INDEX}`, body: definition };
  for (let from = 0; from < ORDER_COUNT; from += ORDERS_PER_BULK) {
    const lines = Array.from({ length: ORDERS_PER_BULK }, (_, offset) => {
      const id = from + offset;
      const order = { customer: scattered(id), state: STATES[(id % 7) % 5], total: 5 + (id % 193) };
      return `{"index":{"_id":"${id}"}}\n${JSON.stringify(order)}\n`;
    });
    const path = `/${ORDERS_INDEX}/_bulk?filter_path=errors,items.*.error`;
    yield { method: "POST", path, body: lines.join("") };
  }
}

/** Made-up orders, three for each customer. */
export function generateOrders(): Shipment {
  return {
    indices: [ORDERS_INDEX],
    count: 1 + ORDER_COUNT / ORDERS_PER_BULK,
    requests: requests(),
  };
}
