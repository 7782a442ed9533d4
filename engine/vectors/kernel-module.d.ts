/** What `#kernel` exports: `kernel.wat`, as scripts/steps/kernel.mjs assembles it. */
declare const bytes: Uint8Array<ArrayBuffer>;
export default bytes;
