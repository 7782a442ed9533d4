export { decodeBase64, encodeBase64 } from "./base64";
export { Bitmap, loadBitmaps, releaseBitmaps } from "./bitmap";
export { CorruptBitmap } from "./portable-format";
