/** The collection of definitions that holds the pipelines. */
export const PIPELINES: string = "ingest_pipeline";

/** Asks for no pipeline, in place of an index's default. */
export const NO_PIPELINE: string = "_none";

/** Every pipeline came through this API, so its code is loaded before one can run. */
export const INGEST_CUE: RegExp = /\/_ingest\//;
