import { illegalArgument } from "../errors";

// An address is held as the 32 hexadecimal digits of its IPv6 form.

const IPV4_PREFIX = "00000000000000000000ffff";
const OCTET = /^(0|[1-9]\d{0,2})$/;
const GROUP = /^[0-9a-f]{1,4}$/i;

export function parseAddress(text: string): string {
  const ipv4 = text.includes(":") ? undefined : readIpv4(text);
  const digits = ipv4 ? IPV4_PREFIX + ipv4 : readIpv6(text);
  if (digits) return digits;
  throw illegalArgument(`[${text}] is not an IP address`);
}

/** The first and last address of a CIDR block, or a single address twice. */
export function parseAddressRange(text: string): readonly [string, string] {
  const [address, length, ...rest] = text.split("/");
  const digits = parseAddress(address);
  if (length === undefined) return [digits, digits];
  const size = digits.startsWith(IPV4_PREFIX) ? 32 : 128;
  const isMixed = size === 32 && address.includes(":");
  if (rest.length > 0 || isMixed || !/^\d+$/.test(length) || Number(length) > size) {
    throw illegalArgument(`[${text}] is not a CIDR block`);
  }
  const hostBits = (1n << BigInt(size - Number(length))) - 1n;
  const value = BigInt(`0x${digits}`);
  const print = (bits: bigint): string => bits.toString(16).padStart(32, "0");
  return [print(value & ~hostBits), print(value | hostBits)];
}

export function formatAddress(digits: string): string {
  if (digits.startsWith(IPV4_PREFIX)) {
    return [24, 26, 28, 30].map((at) => parseInt(digits.slice(at, at + 2), 16)).join(".");
  }
  const groups = digits.match(/..../g)?.map((group) => parseInt(group, 16).toString(16)) ?? [];
  const full = groups.join(":");
  const zeroRuns = [...full.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)];
  const zerosIn = (run: RegExpExecArray): number => run[0].replaceAll(":", "").length;
  const [longest] = zeroRuns.sort((one, other) => zerosIn(other) - zerosIn(one));
  if (!longest) return full;
  return `${full.slice(0, longest.index)}::${full.slice(longest.index + longest[0].length)}`;
}

function readIpv4(text: string): string | undefined {
  const octets = text.split(".");
  const isValid = octets.length === 4 && octets.every((each) => OCTET.test(each) && +each < 256);
  if (!isValid) return undefined;
  return octets.map((octet) => Number(octet).toString(16).padStart(2, "0")).join("");
}

function readIpv6(scoped: string): string | undefined {
  let [text] = scoped.split("%");
  if (text.includes(".")) {
    const tail = text.lastIndexOf(":") + 1;
    const ipv4 = readIpv4(text.slice(tail));
    if (!ipv4) return undefined;
    text = `${text.slice(0, tail)}${ipv4.slice(0, 4)}:${ipv4.slice(4)}`;
  }
  const halves = text.split("::").map((half) => (half ? half.split(":") : []));
  const missing = 8 - halves.flat().length;
  const isComplete = halves.length === 1 ? missing === 0 : halves.length === 2 && missing > 0;
  if (!isComplete || !halves.flat().every((group) => GROUP.test(group))) return undefined;
  return halves
    .map((groups) => groups.map((group) => group.padStart(4, "0")).join(""))
    .join("0000".repeat(missing))
    .toLowerCase();
}
