import type { ReactElement, ReactNode } from "react";
import type { DialectName } from "@/engine/dialects/names";
import type { Api, Entry } from "@/engine/vocabulary/vocabulary";
import { describeShape, isSupported, parametersOf } from "@/lib/assist/describe";
import { type Declaration, parametersAcross, type Topic } from "@/lib/reference/topics";
import type { Trial } from "@/lib/reference/trial";
import { ByDialect } from "../dialect/by-dialect";
import { HelpText } from "../ui/help-text";
import { TrialButton } from "./trial-button";

interface ParameterListProps {
  readonly topic: Topic;
  readonly trials: readonly Trial[];
}

/** What the registries declare, as the reader's server has it, or else as the first that does. */
export function ParameterList({ topic, trials }: ParameterListProps): ReactNode {
  const parameters = parametersAcross(topic);
  const [first] = topic.declarations.keys();
  const standIn = (dialect: DialectName): DialectName =>
    topic.declarations.has(dialect) ? dialect : first;
  const declared = (dialect: DialectName): Declaration => topic.declarations.get(standIn(dialect))!;
  const inUrl = trials.filter((trial) => !parameters.some(({ name }) => name === trial.parameter));
  const trialsOf = (name: string): ReactNode =>
    trials
      .filter(({ parameter }) => parameter === name)
      .map((trial, at) => <TrialButton key={at} trial={trial} />);
  if (parameters.length === 0 && topic.subject !== "api") return null;
  return (
    <section>
      <h2 id="parameters">Parameters</h2>
      {topic.subject === "api" && (
        <ByDialect as="div" of={(dialect) => declared(dialect).apis.map(addressesOf)}>
          {(apis) => apis.map((api, at) => <Addresses key={at} api={api} />)}
        </ByDialect>
      )}
      <dl className="reference-parameters">
        {parameters.map(({ name, entries }) => (
          <div key={name} id={`parameter-${name}`}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>
              <ByDialect as="div" of={(dialect) => meaningOf(entries.get(standIn(dialect)))}>
                {(meaning) =>
                  meaning ? <Meaning {...meaning} /> : <small>Not on this server.</small>
                }
              </ByDialect>
            </dd>
            {trialsOf(name)}
          </div>
        ))}
        {Array.from(new Set(inUrl.map(({ parameter }) => parameter)), (name) => (
          <div key={name}>
            <dt>
              <code>?{name}</code>
            </dt>
            <dd>
              <HelpText help={inUrl.find(({ parameter }) => parameter === name)!.note} />
            </dd>
            {trialsOf(name)}
          </div>
        ))}
      </dl>
      <ByDialect as="div" of={(dialect) => lackingIn(declared(dialect))}>
        {(names) =>
          names && (
            <p className="mt-3 text-xs text-muted">
              Scorebook answers these with 501: <code>{names}</code>
            </p>
          )
        }
      </ByDialect>
    </section>
  );
}

interface MeaningProps {
  readonly help: string;
  readonly facts: string;
  readonly members: readonly { name: string; help: string; facts: string }[];
}

function factsOf({ shape, isRequired, fallback }: Entry): string {
  const facts = [describeShape(shape), isRequired && "required", fallback && `default ${fallback}`];
  return facts.filter(Boolean).join(" · ");
}

function meaningOf(entry: Entry | undefined): MeaningProps | undefined {
  if (!entry) return undefined;
  const members = parametersOf(entry.shape)
    .filter(isSupported)
    .map((member) => ({ name: member.name, help: member.help, facts: factsOf(member) }));
  return { help: entry.help, facts: factsOf(entry), members };
}

function Meaning({ help, facts, members }: MeaningProps): ReactElement {
  return (
    <>
      <HelpText help={help} />
      <small>{facts}</small>
      {members.length > 0 && (
        // A reader may open it before the page has hydrated.
        <details suppressHydrationWarning>
          <summary>What it holds</summary>
          {members.map((member, at) => (
            <p key={at}>
              <code>{member.name}</code> <HelpText help={member.help} />
              <small>{member.facts}</small>
            </p>
          ))}
        </details>
      )}
    </>
  );
}

function lackingIn({ parameters, apis }: Declaration): string {
  const inBody = parameters.filter((entry) => !isSupported(entry)).map(({ name }) => name);
  const inUrl = apis.flatMap((api) => api.lackingUrlParameters.map((name) => `?${name}`));
  return [...new Set([...inBody, ...inUrl])].join(", ");
}

type ApiAddresses = Pick<Api, "methods" | "paths" | "help" | "urlParameters">;

function addressesOf({ methods, paths, help, urlParameters }: Api): ApiAddresses {
  return { methods, paths, help, urlParameters };
}

function Addresses({ api }: { api: ApiAddresses }): ReactElement {
  return (
    <div className="mb-4 text-sm leading-relaxed wrap-anywhere">
      {api.paths.map((path) => (
        <code key={path} className="block">
          <span className="font-semibold text-syntax-keyword">{api.methods.join("|")}</span> {path}
        </code>
      ))}
      <p className="text-muted">
        <HelpText help={api.help} />
      </p>
      {api.urlParameters.length > 0 && (
        <p className="text-xs text-muted">
          In the URL: <code>{api.urlParameters.join(", ")}</code>
        </p>
      )}
    </div>
  );
}
