import { make } from "../scripts/make.mjs";

/** Writes the stemmers' modules and the kernel, so that Vitest also runs by itself on a fresh clone. */
export const setup = () => make("stemmers");
