import type { ProcessorType } from "../../ingest/processor";
import { date, dateIndexName } from "../../ingest/processors/dates";
import { csv, kv } from "../../ingest/processors/delimited";
import { dissect } from "../../ingest/processors/dissect";
import * as fields from "../../ingest/processors/fields";
import * as flow from "../../ingest/processors/flow";
import { grok } from "../../ingest/processors/grok";
import { communityId, fingerprint } from "../../ingest/processors/hashes";
import * as strings from "../../ingest/processors/strings";
import { convert, join, json, sort } from "../../ingest/processors/values";
import { Registry } from "../../parameters";

export const PROCESSORS: Registry<ProcessorType> = new Registry(
  "ingest processor",
  {
    set: fields.set,
    append: fields.append,
    remove: fields.remove,
    remove_by_pattern: fields.removeByPattern,
    rename: fields.rename,
    copy: fields.copy,
    dot_expander: fields.dotExpander(false),
    lowercase: strings.lowercase,
    uppercase: strings.uppercase,
    trim: strings.trim,
    html_strip: strings.htmlStrip,
    urldecode: strings.urldecode,
    bytes: strings.bytes,
    gsub: strings.gsub,
    split: strings.split,
    ...{ convert, join, sort, json, csv, kv, dissect, grok, date, fingerprint },
    date_index_name: dateIndexName,
    community_id: communityId,
    script: flow.script,
    foreach: flow.foreach(false),
    pipeline: flow.pipeline,
    drop: flow.drop,
    fail: flow.fail,
  },
  "attachment geoip user_agent",
);
