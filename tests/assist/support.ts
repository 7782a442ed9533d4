import { indexFacts } from "@/lib/assist/index-facts";
import { scratchEngine } from "../engine/support";

export const shop = await scratchEngine();

const keyword = { type: "keyword" };
await shop.load(
  "shop",
  {
    aliases: { store: {} },
    settings: { analysis: { analyzer: { folded: { tokenizer: "standard" } } } },
    mappings: {
      properties: {
        city: { type: "text", fields: { raw: keyword } },
        colour: keyword,
        price: { type: "integer" },
        added: { type: "date" },
        sale: { type: "boolean" },
        maker: { properties: { name: keyword } },
        reviews: { type: "nested", properties: { by: keyword } },
      },
    },
  },
  [
    { city: "New York", colour: "red", price: 7, reviews: [{ by: "Ann" }] },
    { city: "York", colour: "red", price: 13 },
    { city: "Leeds", colour: "Rose (pale)", price: 20 },
    { city: "Hull", colour: "blue", price: 31 },
  ],
);
await shop.load("logs", { mappings: { properties: { level: keyword } } }, []);

export const knowledge = {
  vocabulary: await shop.ok("GET", "/_scorebook/vocabulary"),
  facts: indexFacts(shop.engine, "documents"),
  variables: new Map([["where", "logs"]]),
};

/** Splits a text at `|`, which stands for the cursor. A bare body is a search of the shop. */
export function atCursor(marked: string): [string, number] {
  const text = marked.startsWith("{") ? `GET /shop/_search\n${marked}` : marked;
  return [text.replace("|", ""), text.indexOf("|")];
}
