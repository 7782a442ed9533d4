// A random product catalogue, and the values that requests over it draw on.
import { integer, many, maybe, pick, random, skewed } from "./random";

export const WORDS =
  `the and of with for light running shoes jacket warm winter rain trail shoe runs runner lighter water proof
  waterproof wool cotton blue green red kids travel bag bags tent camping camp stove fast strong compact folding chair
  chairs table lamp battery solar charger café naïve don't men's 3.5 42 wi-fi e-bike usb-c o'neill example.com 2x4
  mountain mountains hiking hiker boots socks gloves scarf bottle steel glass bamboo leather repair repairs kit pocket`.split(
    /\s+/,
  );
export const TAGS = [
  "sale",
  "new",
  "eco",
  "outdoor",
  "kids",
  "Premium",
  "gift idea",
  "clearance",
  "Über",
  "ultra-light",
];
export const BRANDS = [
  "acme",
  "Northwind",
  "borealis",
  "Acme Pro",
  "kestrel",
  "juniper",
  "zephyr",
  "acorn",
  "kite",
];
export const COLOURS = ["red", "green", "blue", "black"];
export const SIZES = ["S", "M", "L"];

export const word = () => skewed(WORDS);
export const words = (low, high) => many(low, high, word).join(" ");
export const prose = (low, high) =>
  many(
    low,
    high,
    () =>
      word().replace(/^./, (c) => (random() < 0.1 ? c.toUpperCase() : c)) +
      pick(["", "", "", "", ",", "."]),
  ).join(" ");
export const day = () =>
  new Date(Date.UTC(2021, 0, 1) + integer(0, 900) * 864e5).toISOString().slice(0, 10);
export const instant = () =>
  `${day()}T${pick(["00:00:00", "09:30:15", "23:59:59.500"])}${pick(["Z", "+02:00", ""])}`;
export const price = () => integer(100, 20_000) / 100;
export const serial = () => 9007199254740990n + BigInt(integer(0, 20));
export const letters = () => pick(WORDS.filter((item) => /^[a-z]{4,}$/.test(item)));
export const point = () => ({
  lat: integer(45_000, 60_000) / 1000,
  lon: integer(-5000, 15_000) / 1000,
});
export const host = () => `10.${integer(0, 2)}.${integer(0, 3)}.${integer(1, 9)}`;
export function misspelt() {
  const text = letters();
  const at = integer(1, text.length - 2);
  return text.slice(0, at) + pick(["", "x" + text[at], "z"]) + text.slice(at + 1);
}

export const ANALYSIS = {
  filter: {
    synonyms: {
      type: "synonym_graph",
      synonyms: ["waterproof, water proof", "shoe, shoes, boots", "warm => warm, wool"],
    },
    starts: { type: "edge_ngram", min_gram: 2, max_gram: 5 },
  },
  analyzer: {
    synonyms: { tokenizer: "standard", filter: ["lowercase", "synonyms"] },
    starts: { tokenizer: "standard", filter: ["lowercase", "asciifolding", "starts"] },
  },
};
export const MAPPINGS = {
  properties: {
    title: {
      type: "text",
      fields: {
        raw: { type: "keyword", ignore_above: 24 },
        synonyms: { type: "text", analyzer: "standard", search_analyzer: "synonyms" },
        starts: { type: "text", analyzer: "starts", search_analyzer: "standard" },
      },
    },
    body: { type: "text", fields: { english: { type: "text", analyzer: "english" } } },
    tags: { type: "keyword" },
    brand: { type: "keyword" },
    sku: { type: "integer" },
    price: { type: "double" },
    weight: { type: "float" },
    stock: { type: "integer" },
    serial: { type: "long" },
    needed: { type: "integer" },
    active: { type: "boolean" },
    added: { type: "date" },
    place: { type: "geo_point" },
    host: { type: "ip" },
    rating: { type: "half_float" },
    cost: { type: "scaled_float", scaling_factor: 100 },
    label: { type: "alias", path: "brand" },
    maker: { properties: { city: { type: "keyword" } } },
  },
};
export const NESTED = {
  variants: {
    type: "nested",
    properties: {
      colour: { type: "keyword" },
      size: { type: "keyword" },
      left: { type: "integer" },
    },
  },
};

export const product = (index, withVariants) => ({
  title: prose(1, 7),
  body: maybe(0.95, random() < 0.15 ? [prose(2, 12), prose(2, 12)] : prose(3, pick([15, 40, 140]))),
  tags: many(0, 4, () => skewed(TAGS)),
  brand: random() < 0.92 ? skewed(BRANDS) : null,
  sku: index * 401,
  price: maybe(0.95, price()),
  weight: integer(1, 99) / 10,
  stock: random() < 0.1 ? [integer(0, 20), integer(0, 20)] : integer(-2, 20),
  serial: serial(),
  needed: integer(1, 3),
  active: random() < 0.7,
  added: random() < 0.5 ? day() : instant(),
  place: maybe(0.9, point()),
  host: maybe(0.9, host()),
  rating: maybe(0.9, integer(10, 50) / 10),
  cost: maybe(0.9, integer(100, 99_999) / 1000),
  maker: maybe(0.8, { city: pick(["Oslo", "Lyon", "Graz"]) }),
  variants: withVariants
    ? many(0, 3, () => ({ colour: pick(COLOURS), size: pick(SIZES), left: integer(0, 9) }))
    : undefined,
});
