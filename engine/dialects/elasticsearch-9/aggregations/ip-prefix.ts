import { type AggregationDefinition, defineAggregation } from "../../../aggregations/aggregation";
import { ADDRESS_SOURCES } from "../../../aggregations/buckets/ip-range";
import { keyedParameter } from "../../../aggregations/buckets/ranges";
import { Groups } from "../../../aggregations/groups";
import { checkSource, sourceParameters } from "../../../aggregations/source-parameters";
import { ValueSource } from "../../../aggregations/value-source";
import { Fault, illegalArgument } from "../../../errors";
import { formatAddress } from "../../../field-types/ip-address";
import { kinds, optional, required } from "../../../parameters";
import { keyRowsOf, sequence } from "../../../shards/rows";

const IPV4 = 0xffffn << 32n;

const digitsOf = (address: bigint): string => address.toString(16).padStart(32, "0");

export const ipPrefix: AggregationDefinition = defineAggregation({
  name: "ip_prefix",
  help: "A bucket for each subnet of one size that holds an address.",
  family: "bucket",
  missingType: Fault.badArgument,
  parameters: {
    ...sourceParameters("ip"),
    prefix_length: required(
      kinds.atLeast(0, kinds.integer),
      "How many leading bits name a subnet.",
    ),
    is_ipv6: optional(kinds.boolean, "Whether the bits are counted in an IPv6 address.", false),
    append_prefix_length: optional(kinds.boolean, "Ends each key in the length, as `/24`.", false),
    min_doc_count: optional(
      kinds.atLeast(1, kinds.integer),
      "Leaves out buckets with fewer documents.",
      1,
    ),
    keyed: keyedParameter,
  },
  check: checkSource,
  prepare(values, context) {
    const { prefix_length: length, is_ipv6: isIpv6, keyed } = values;
    const width = isIpv6 ? 128 : 32;
    if (length > width)
      throw illegalArgument(`[prefix_length] must be at most ${width}, but is [${length}]`);
    const mask = ((1n << BigInt(length)) - 1n) << BigInt(width - length);
    const subnetOf = (address: bigint): string => digitsOf((address & mask) | (isIpv6 ? 0n : IPV4));
    const netmask = isIpv6 ? undefined : formatAddress(subnetOf(mask));
    const source = new ValueSource(values, context, ADDRESS_SOURCES);
    return {
      answer(selection) {
        const groups = new Groups(selection, (matches) => {
          const addresses = source.keys(matches);
          const { rows, offsets, ids } = addresses;
          const subnets: string[] = [];
          return keyRowsOf(sequence(rows.length), (row) =>
            Array.from(
              ids.subarray(offsets[rows[row]], offsets[rows[row] + 1]),
              (id) => (subnets[id] ??= subnetOf(BigInt(`0x${addresses.key(id)}`))),
            ),
          );
        });
        const chosen = groups
          .all()
          .filter((group) => groups.count(group) >= values.min_doc_count)
          .sort(groups.keyOrder());
        context.budget.spend(chosen.length, context.children.size, context.placeOf());
        const selectionAt = groups.split(chosen);
        const buckets = Array.from(chosen, (group, at) => {
          const key =
            formatAddress(String(groups.key(group))) +
            (values.append_prefix_length ? `/${length}` : "");
          const own = {
            key: keyed ? undefined : key,
            netmask,
            doc_count: groups.count(group),
            is_ipv6: isIpv6,
            prefix_length: length,
          };
          return [key, context.children.answer(selectionAt(at), own)] as const;
        });
        return { buckets: keyed ? new Map(buckets) : buckets.map(([, bucket]) => bucket) };
      },
    };
  },
});
