// The processors that Elasticsearch has otherwise than OpenSearch, or alone.
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { illegalArgument, unsupported } from "../../errors";
import { isWhole } from "../../ingest/document";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  fieldName,
  flag,
  ignoreMissing,
  type ProcessorType,
  text,
} from "../../ingest/processor";
import { dotExpander } from "../../ingest/processors/fields";
import { foreach, terminate } from "../../ingest/processors/flow";
import { base64, COMMUNITY_ID_HELP, flowHasher, seedKind } from "../../ingest/processors/hashes";
import { percentDecoded } from "../../ingest/processors/strings";
import { type Json, JsonObject, type JsonScalar } from "../../json";
import { kinds, optional, type Registry, required } from "../../parameters";
import { PROCESSORS as COMMON_PROCESSORS } from "../common/processors";

const METHODS = { MD5: md5, "SHA-1": sha1, "SHA-256": sha256, "SHA-512": sha512 };

/** Numbers are little-endian, in the width that Java reads them into. */
function bytesOf(value: JsonScalar | null): Uint8Array {
  if (value === null || typeof value === "string") return utf8ToBytes(value ?? "");
  if (typeof value === "boolean") return Uint8Array.of(value ? 1 : 2);
  const view = new DataView(new ArrayBuffer(8));
  if (isWhole(value)) view.setBigInt64(0, BigInt(String(value)), true);
  else view.setFloat64(0, Number(value), true);
  const isInteger = isWhole(value) && Number(value) === (Number(value) | 0);
  return new Uint8Array(view.buffer, 0, isInteger ? 4 : 8);
}

function scalarsOf(value: Json): (JsonScalar | null)[] {
  if (Array.isArray(value)) return value.flatMap(scalarsOf);
  if (!(value instanceof JsonObject)) return [value];
  return [...value.keys()].sort().flatMap((key) => [key, ...scalarsOf(value.get(key)!)]);
}

const fingerprint = defineProcessor({
  help: "Hashes some fields into one value, by which duplicates can be found.",
  parameters: {
    fields: required(kinds.listOf(fieldName), "The fields to hash."),
    target_field: optional(fieldName, "Where the result goes.", "fingerprint"),
    salt: optional(text, "Is hashed before the fields.", ""),
    method: optional(
      kinds.choice("MD5", "SHA-1", "SHA-256", "SHA-512", "MurmurHash3"),
      "The hash function.",
      "SHA-1",
    ),
    ignore_missing: ignoreMissing,
  },
  create({ fields, target_field, salt, method, ignore_missing }) {
    if (method === "MurmurHash3") throw unsupported("fingerprints by [MurmurHash3]");
    if (fields.length === 0) throw badProcessor("[fields] cannot be empty");
    return (document) => {
      const values = fields
        .toSorted()
        .map((path) => document.value(path, ignore_missing))
        .filter((value) => value !== undefined);
      if (values.length === 0) return;
      const hash = METHODS[method].create().update(utf8ToBytes(salt));
      for (const value of scalarsOf(values)) hash.update(Uint8Array.of(0)).update(bytesOf(value));
      document.set(target_field, base64(hash.digest()));
    };
  },
});

const communityId = defineProcessor({
  help: COMMUNITY_ID_HELP,
  parameters: {
    source_ip: optional(fieldName, "The sender's address.", "source.ip"),
    source_port: optional(fieldName, "The sender's port.", "source.port"),
    destination_ip: optional(fieldName, "The receiver's address.", "destination.ip"),
    destination_port: optional(fieldName, "The receiver's port.", "destination.port"),
    iana_number: optional(fieldName, "The protocol's number.", "network.iana_number"),
    transport: optional(
      fieldName,
      "The protocol's name, if there is no number.",
      "network.transport",
    ),
    icmp_type: optional(fieldName, "An ICMP message's type.", "icmp.type"),
    icmp_code: optional(fieldName, "An ICMP message's code.", "icmp.code"),
    seed: optional(seedKind, "Sets one network's hashes apart from another's.", 0),
    target_field: optional(fieldName, "Where the result goes.", "network.community_id"),
    ignore_missing: flag("Do nothing if a field that is needed is missing.", true),
  },
  create: (values) =>
    flowHasher({
      ...values,
      takesAnyProtocol: true,
      addresses: [values.source_ip, values.destination_ip],
      ports: [values.source_port, values.destination_port],
      protocol: [values.iana_number, values.transport],
      icmp: [values.icmp_type, values.icmp_code],
    }),
});

/** RFC 3986: scheme, user, host, port, path, query and fragment. */
const URI =
  /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^/?#@]*)@)?(\[[^\]]*\]|[^/?#:]*)(?::(\d*))?(?=[/?#]|$))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

function partsOf(uri: string): JsonObject {
  const isStrict = !/[\s"<>\\^`{|}]|%(?![\da-f]{2})/i.test(uri);
  const [, scheme, user, domain, port, path, query, fragment] = URI.exec(uri)!.map((part) =>
    part && isStrict ? percentDecoded(part) : part,
  );
  // What is no URI may still be read as a URL, and is then left as it is.
  if (!isStrict && !/^(https?|ftp|file)$/i.test(scheme))
    throw illegalArgument(`unable to parse URI [${uri}]`);
  const [, username, password] = /^([^:]*):(.*)$/s.exec(user ?? "") ?? [];
  const file = path.slice(path.lastIndexOf("/") + 1);
  return JsonObject.of({
    scheme: scheme ?? null,
    domain: domain ?? null,
    port: port ? Number(port) : undefined,
    path,
    extension: file.includes(".") ? file.slice(file.lastIndexOf(".") + 1) : undefined,
    ...{ query, fragment, user_info: user, username, password },
  });
}

const uriParts = defineProcessor({
  help: "Cuts a URI into its scheme, domain, path and other parts.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    target_field: optional(fieldName, "The object that gets the parts.", "url"),
    keep_original: flag("Put the whole URI in `original`.", true),
    remove_if_successful: flag("Remove the field afterwards."),
    ignore_missing: ignoreMissing,
  },
  create: (values) => (document) => {
    const uri = document.text(values.field, values.ignore_missing);
    if (uri === undefined) return;
    const parts = partsOf(uri);
    if (values.keep_original) parts.set("original", uri);
    if (values.remove_if_successful && values.field !== values.target_field)
      document.remove(values.field);
    document.set(values.target_field, parts);
  },
});

export const PROCESSORS: Registry<ProcessorType> = COMMON_PROCESSORS.with({
  added: {
    fingerprint,
    terminate,
    community_id: communityId,
    uri_parts: uriParts,
    foreach: foreach(true),
    dot_expander: dotExpander(true),
  },
});
