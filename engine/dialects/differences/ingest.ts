// The ingest processors, and their parameters, that not every server has.
import {
  type Difference,
  type Differences,
  ELASTIC,
  lacking,
  only,
  OPEN,
  OPEN_3,
} from "./difference";

export const PROCESSORS: readonly Difference[] = [
  only(OPEN, "copy", "Use `set` with `copy_from`."),
  only(OPEN, "remove_by_pattern", "Use `remove`, or a `script`."),
  only(ELASTIC, "terminate", "Give the later processors an `if`."),
  only(ELASTIC, "uri_parts", "Use `grok` or `dissect`."),
  lacking(ELASTIC, "reroute", "Use `set` on `_index`."),
  lacking(
    ELASTIC,
    `cef circle enrich geo_grid inference ip_location network_direction normalize_for_stream
    recover_failure_document redact registered_domain set_security_user`,
  ),
  lacking(
    OPEN,
    "ip2geo ml_inference sparse_encoding text_chunking text_embedding text_image_embedding",
  ),
  lacking(OPEN_3, "acl_routing hierarchical_routing temporal_routing"),
];

export const IN_PIPELINES: Differences = {
  "ingest pipeline": [only(ELASTIC, "_meta deprecated"), lacking(ELASTIC, "field_access_pattern")],
  "processor:set, processor:append": [only(ELASTIC, "copy_from media_type", "Use `copy`.")],
  "processor:append": [only(ELASTIC, "ignore_empty_values")],
  "processor:remove": [
    only(ELASTIC, "keep", "Write `exclude_field`."),
    only(OPEN, "exclude_field", "Write `keep`."),
  ],
  "processor:rename": [
    only(ELASTIC, "override", "Write `override_target`."),
    only(OPEN, "override_target", "Write `override`."),
  ],
  "processor:bytes": [only(ELASTIC, "fractions")],
  "processor:pipeline": [only(ELASTIC, "ignore_missing_pipeline")],
  "processor:dot_expander": [only(ELASTIC, "override")],
  "processor:json": [
    only(ELASTIC, "add_to_root_conflict_strategy allow_duplicate_keys strict_json_parsing"),
  ],
  "processor:grok": [only(ELASTIC, "ecs_compatibility"), only(OPEN_3, "capture_all_matches")],
  "url:/_ingest/pipeline": [only(ELASTIC, "summary")],
  "url:/_ingest/pipeline/{id}": [lacking(ELASTIC, "if_version")],
  _reindex: [only(OPEN, "size", "Write `max_docs`.")],
};
