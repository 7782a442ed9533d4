// Processors that digest several fields into one.
import { sha1, md5 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { sha3_256 } from "@noble/hashes/sha3.js";
import { hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { illegalArgument } from "../../errors";
import { parseAddress } from "../../field-types/ip-address";
import { type Json, JsonObject } from "../../json";
import { kinds, optional, required, type ValueKind } from "../../parameters";
import { javaText } from "../../templates/values";
import { type IngestDocument, METADATA_FIELDS } from "../document";
import {
  badProcessor,
  defineProcessor,
  fieldName,
  flag,
  ignoreMissing,
  type Processor,
  type ProcessorType,
} from "../processor";

export function base64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

const METHODS = {
  "MD5@2.16.0": md5,
  "SHA-1@2.16.0": sha1,
  "SHA-256@2.16.0": sha256,
  "SHA3-256@2.16.0": sha3_256,
};

function leavesOf(path: string, value: Json): [string, Json][] {
  if (!(value instanceof JsonObject)) return [[path, value]];
  return [...value].flatMap(([key, member]) => leavesOf(`${path}.${key}`, member));
}

export const fingerprint: ProcessorType = defineProcessor({
  help: "Hashes some fields, or all, into one value, by which duplicates can be found.",
  parameters: {
    fields: optional(kinds.listOf(fieldName), "The fields to hash. Default: all."),
    exclude_fields: optional(
      kinds.listOf(fieldName),
      "Top-level fields to leave out, in place of `fields`.",
    ),
    hash_method: optional(
      kinds.choice(...(Object.keys(METHODS) as (keyof typeof METHODS)[])),
      "The hash function.",
      "SHA-1@2.16.0",
    ),
    target_field: optional(fieldName, "Where the result goes.", "fingerprint"),
    ignore_missing: ignoreMissing,
  },
  create({ fields = [], exclude_fields: excluded = [], hash_method: method, ...values }) {
    if (fields.length > 0 && excluded.length > 0)
      throw badProcessor("Give either [fields] or [exclude_fields]");
    return (document) => {
      const chosen = fields.length > 0 ? fields : document.source.keys();
      const text = [...new Set(chosen)]
        .filter((path) => !METADATA_FIELDS.includes(path) && !excluded.includes(path))
        .filter((path) => !values.ignore_missing || document.has(path))
        .sort()
        .flatMap((path) => leavesOf(path, document.get(path)).sort(([a], [b]) => (a < b ? -1 : 1)))
        .map(([path, value]) => `|${path}|${javaText(value).length}:${javaText(value)}`)
        .join("");
      if (text === "") return;
      document.set(
        values.target_field,
        `${method}:${base64(METHODS[method](utf8ToBytes(`${text}|`)))}`,
      );
    };
  },
});

const PROTOCOLS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ icmp: 1, igmp: 2, tcp: 6, udp: 17, gre: 47, "ipv6-icmp": 58, icmp_v6: 58, icmpv6: 58 },
    ...{ eigrp: 88, ospf: 89, pim: 103, sctp: 132 },
  }),
);
const WITH_PORTS = [6, 17, 132];

/** For ICMP and ICMPv6, the types of message that answer each other, in pairs. */
const EXCHANGES: Readonly<Record<number, readonly number[] | undefined>> = {
  1: [8, 0, 13, 14, 15, 16, 10, 9, 17, 18],
  58: [128, 129, 133, 134, 135, 136, 130, 131, 139, 140, 144, 145],
};

/** The fields that describe a network flow. */
export interface FlowFields {
  readonly addresses: readonly [string, string];
  readonly ports: readonly [string | undefined, string | undefined];
  /** The first of these that has a value names the protocol. */
  readonly protocol: readonly (string | undefined)[];
  readonly icmp: readonly [type: string | undefined, code: string | undefined];
  readonly seed: number;
  /** Whether a protocol may have neither ports nor ICMP types. */
  readonly takesAnyProtocol?: boolean;
  readonly target_field: string;
  readonly ignore_missing: boolean;
}

export const seedKind: ValueKind<number> = kinds.refine(kinds.integer, (seed) => {
  if (seed >= 0 && seed <= 0xffff) return seed;
  throw badProcessor("[seed] must be from 0 to 65535");
});

/** Version 1 of the Community ID, which is the same for both directions of a flow. */
export function flowHasher(fields: FlowFields): Processor {
  const hex = (value: number, bytes: number): string => value.toString(16).padStart(2 * bytes, "0");
  return (document: IngestDocument) => {
    const read = (path?: string): string | undefined =>
      (path && document.find(path)?.toString()) || undefined;
    const whole = (text: string, most: number): number => {
      if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
      throw illegalArgument(`[${text}] is not a protocol, port or ICMP type`);
    };
    const lack = (): void => {
      if (!fields.ignore_missing)
        throw illegalArgument("The document does not describe a whole flow");
    };
    const [given, name] = [fields.addresses.map(read), fields.protocol.map(read).find(Boolean)];
    if (given.includes(undefined) || name === undefined) return lack();
    const protocol = PROTOCOLS.get(name.toLowerCase()) ?? whole(name, 255);
    const addresses = given.map((each) => parseAddress(each!).replace(/^0{20}ffff/, ""));
    if (addresses[0].length !== addresses[1].length) {
      throw illegalArgument("One address is IPv4, and the other IPv6");
    }
    const exchanges = EXCHANGES[protocol];
    let [ports, isOneWay]: [number[], boolean] = [[], false];
    if (WITH_PORTS.includes(protocol)) {
      const texts = fields.ports.map(read);
      if (texts.includes(undefined)) return lack();
      ports = texts.map((each) => whole(each!, 0xffff));
    } else if (exchanges) {
      const [type, code] = fields.icmp.map(read);
      const at = exchanges.indexOf(Number(type));
      isOneWay = at < 0;
      if (type === undefined || (isOneWay && code === undefined)) return lack();
      ports = [whole(type, 255), isOneWay ? whole(code!, 255) : exchanges[at ^ 1]];
    } else if (!fields.takesAnyProtocol) {
      throw illegalArgument(`The protocol [${name}] is not TCP, UDP, SCTP or ICMP`);
    }
    const ends = addresses.map((address, at) => [address, at in ports ? hex(ports[at], 2) : ""]);
    if (!isOneWay && ends[0].join() > ends[1].join()) ends.reverse();
    const [[from, fromPort], [to, toPort]] = ends;
    const packed = `${hex(fields.seed, 2)}${from}${to}${hex(protocol, 1)}00${fromPort}${toPort}`;
    document.set(fields.target_field, `1:${base64(sha1(hexToBytes(packed)))}`);
  };
}

export const COMMUNITY_ID_HELP: string =
  "Computes the Community ID, a hash of a network flow's addresses and ports.";

export const communityId: ProcessorType = defineProcessor({
  help: COMMUNITY_ID_HELP,
  parameters: {
    source_ip_field: required(fieldName, "The sender's address."),
    source_port_field: optional(fieldName, "The sender's port."),
    destination_ip_field: required(fieldName, "The receiver's address."),
    destination_port_field: optional(fieldName, "The receiver's port."),
    iana_protocol_number_field: optional(fieldName, "The protocol's number."),
    protocol_field: optional(fieldName, "The protocol's name, if there is no number."),
    icmp_type_field: optional(fieldName, "An ICMP message's type."),
    icmp_code_field: optional(fieldName, "An ICMP message's code."),
    seed: optional(seedKind, "Sets one network's hashes apart from another's.", 0),
    target_field: optional(fieldName, "Where the result goes.", "community_id"),
    ignore_missing: flag("Do nothing if a field that is needed is missing."),
  },
  create: (values) =>
    flowHasher({
      ...values,
      addresses: [values.source_ip_field, values.destination_ip_field],
      ports: [values.source_port_field, values.destination_port_field],
      protocol: [values.iana_protocol_number_field, values.protocol_field],
      icmp: [values.icmp_type_field, values.icmp_code_field],
    }),
});
