import { illegalArgument } from "../../errors";
import { formatAddress, parseAddress, parseAddressRange } from "../../field-types/ip-address";
import { kinds, optional, type ValueKind } from "../../parameters";
import { compareKeys, type KeyRows } from "../../shards/rows";
import { type AggregationDefinition, defineAggregation } from "../aggregation";
import { docCountOf } from "../doc-count";
import { ADDRESSES, checkSource, sourceParameters } from "../source-parameters";
import { type Sources, ValueSource } from "../value-source";
import { keyedParameter } from "./ranges";

export const ADDRESS_SOURCES: Sources = { accepted: ["bytes"], assumed: ADDRESSES };

interface AddressRange {
  readonly key: string | undefined;
  readonly from: string | undefined;
  readonly to: string | undefined;
}

const textOrNull: ValueKind<string | undefined> = {
  shape: kinds.string.shape,
  read: (value, reading) => (value === null ? undefined : kinds.string.read(value, reading)),
};

const rangeKind = kinds.refine(
  kinds.objectOf({
    key: optional(textOrNull, "The bucket's name."),
    from: optional(textOrNull, "The first address."),
    to: optional(textOrNull, "The address after the last."),
    mask: optional(textOrNull, "A CIDR block such as `10.0.0.0/25`, instead of the two ends."),
  }),
  (range): AddressRange => {
    const { mask, key = mask } = range;
    for (const end of [range.from, range.to]) if (end !== undefined) parseAddress(end);
    if (mask === undefined) return range;
    if (!mask.includes("/")) throw illegalArgument(`[${mask}] is not a CIDR block`);
    const [first, last] = parseAddressRange(mask);
    const beyond = (BigInt(`0x${last}`) + 1n).toString(16).padStart(32, "0");
    return {
      key,
      from: /^0+$/.test(first) ? undefined : formatAddress(first),
      to: beyond.length > 32 ? undefined : formatAddress(beyond),
    };
  },
);

export const ipRange: AggregationDefinition = defineAggregation({
  name: "ip_range",
  help: "A bucket for each range or block of IP addresses that you list.",
  family: "bucket",
  parameters: {
    ...sourceParameters("ip"),
    ranges: optional(kinds.oneOrMany(rangeKind), "The buckets. They may overlap.", []),
    keyed: keyedParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const { keyed } = values;
    if (values.ranges.length === 0)
      throw illegalArgument(`[${context.name}] needs at least one of [ranges]`);
    const source = new ValueSource(values, context, ADDRESS_SOURCES);
    const ranges = values.ranges
      .map((range) => {
        const ends = [range.from, range.to].map((end) =>
          end === undefined ? end : parseAddress(end),
        );
        const [from, to] = ends.map((end) => end && formatAddress(end));
        const [first = "", beyond = "g"] = ends;
        return { key: range.key ?? `${from ?? "*"}-${to ?? "*"}`, from, to, first, beyond };
      })
      .sort(
        (left, right) =>
          compareKeys(left.first, right.first) || compareKeys(left.beyond, right.beyond),
      );
    return {
      answer(selection) {
        context.budget.spend(ranges.length, context.children.size, context.placeOf());
        const addresses = selection.map((matches) => source.keys(matches));
        const buckets = ranges.map(({ key, from, to, first, beyond }) => {
          const inside = selection.map((matches, at) => ({
            ...matches,
            docs: matches.docs.filter((_, row) => hasBetween(addresses[at], row, first, beyond)),
          }));
          const own = { key: keyed ? undefined : key, from, to, doc_count: docCountOf(inside) };
          return context.children.answer(inside, own);
        });
        return {
          buckets: keyed ? new Map(ranges.map(({ key }, at) => [key, buckets[at]])) : buckets,
        };
      },
    };
  },
});

function hasBetween(addresses: KeyRows, row: number, first: string, beyond: string): boolean {
  const { rows, offsets, ids } = addresses;
  if (row >= rows.length) return false;
  for (let at = offsets[rows[row]]; at < offsets[rows[row] + 1]; at++) {
    const address = addresses.key(ids[at]);
    if (address >= first && address < beyond) return true;
  }
  return false;
}
