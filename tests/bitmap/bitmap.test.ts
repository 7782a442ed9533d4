import fc from "fast-check";
import { RoaringBitmap32 } from "roaring-wasm";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { Bitmap, CorruptBitmap, loadBitmaps, releaseBitmaps } from "@/engine/bitmap";
import { decodePortable, encodePortable } from "@/engine/bitmap/portable-format";

beforeAll(loadBitmaps);
afterEach(releaseBitmaps);

const sorted = (values) => [...new Set<number>(values)].sort((a, b) => a - b);
/** Scattered values and long strides, so that every kind of container occurs. */
const values = fc
  .tuple(fc.array(fc.nat(200_000)), fc.nat(140_000), fc.nat(6000), fc.integer({ min: 1, max: 3 }))
  .map(([scattered, from, length, step]) => [
    ...scattered,
    ...Array.from({ length }, (_, at) => from + at * step),
  ]);

function withRuns(members) {
  const roaring = new RoaringBitmap32(members);
  roaring.runOptimize();
  const bytes = roaring.serialize("portable");
  roaring.dispose();
  return bytes;
}

describe("bitmaps", () => {
  test("agree with sets", () => {
    const agrees = fc.property(values, values, (left, right) => {
      const [a, b] = [Bitmap.from(left), Bitmap.fromSorted(Uint32Array.from(sorted(right)))];
      const inRight = new Set(right);
      const both = sorted(left.filter((value) => inRight.has(value)));
      expect(a.and(b).toArray().join()).toBe(both.join());
      expect(a.select(b.toArray()).join()).toBe(both.join());
      expect(Bitmap.fromSorted(a.toArray()).or(b).toArray().join()).toBe(
        sorted([...left, ...right]).join(),
      );
      expect(a.or(b).toArray().join()).toBe(sorted([...left, ...right]).join());
      expect(a.andNot(b).toArray().join()).toBe(sorted(left.filter((v) => !inRight.has(v))).join());
    });
    fc.assert(agrees, { seed: 3, numRuns: 30 });
  });

  test("one that was freed fails loudly, and one that was kept lives on", () => {
    const [freed, kept] = [Bitmap.range(0, 13), Bitmap.range(0, 7)];
    kept.keep();
    releaseBitmaps();
    expect(() => freed.size).toThrow("after its request");
    expect(kept.size).toBe(7);
    kept.drop();
  });
});

describe("the portable format", () => {
  test("is written and read as CRoaring does", () => {
    const agrees = fc.property(values, (members) => {
      const expected = sorted(members).join();
      expect(Bitmap.fromPortable(encodePortable(members)).toArray().join()).toBe(expected);
      expect(decodePortable(withRuns(members)).join()).toBe(expected);
    });
    fc.assert(agrees, { seed: 4, numRuns: 30 });
  });

  test("refuses every truncation", () => {
    const bytes = withRuns([1, 2, 3, 4, 5, 70_000]);
    for (let length = 0; length < bytes.length; length++) {
      expect(() => Bitmap.fromPortable(bytes.subarray(0, length))).toThrow(CorruptBitmap);
    }
  });

  test("damaged bytes are refused, or make a sound bitmap", () => {
    const isSound = fc.property(values, fc.nat(60), fc.nat(255), (members, at, byte) => {
      const bytes = withRuns(members);
      bytes[at % bytes.length] = byte;
      let decoded;
      try {
        decoded = decodePortable(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(CorruptBitmap);
        expect(() => Bitmap.fromPortable(bytes)).toThrow(CorruptBitmap);
        return;
      }
      expect(Bitmap.fromPortable(bytes).toArray().join()).toBe(sorted(decoded).join());
    });
    fc.assert(isSound, { seed: 5, numRuns: 100 });
  });
});
