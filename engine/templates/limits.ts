/** Characters in a template, and in what it renders to. */
export const MAX_TEMPLATE_OUTPUT = 1024 * 1024;

/** Tags visited in one rendering. Loops within loops can run long while printing nothing. */
export const MAX_TEMPLATE_STEPS = 1_000_000;

/** Sections within sections. */
export const MAX_TEMPLATE_DEPTH = 100;
