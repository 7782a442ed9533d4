// An ESLint rule against import circles. No plugin has the second half of it:
// - Files may not import each other's values in a circle.
// - In any folder, its subfolders and its own files may not import each other in a circle. Types count.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix, relative, sep } from "node:path";
import ts from "typescript";

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];

/** Each import of one of `files` in `text`, with where its path stands. */
function importsIn(file, text, files) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    if (!/^(\.|@\/)/.test(fileName)) return [];
    const path = fileName[0] === "@" ? fileName.slice(2) : posix.join(file, "..", fileName);
    const target = ENDINGS.map((ending) => path + ending).find((each) => files.has(each));
    const isType = /(^|\n)(import|export) type [^;]*$/.test(text.slice(0, pos));
    return target ? [{ target, isType, pos }] : [];
  });
}

/** The two things in the files' nearest common folder that hold them. `FOLDER/*` is its own files. */
function siblingsOf(from, to) {
  const paths = [from, to].map((file) => [...file.split("/").slice(0, -1), "*"]);
  const depth = paths[0].findIndex((name, at) => name !== paths[1][at]);
  return depth < 0 ? undefined : paths.map((names) => names.slice(0, depth + 1).join("/"));
}

/** What an import joins, as pairs of nodes. */
function edgesOf(file, { target, isType }) {
  return [siblingsOf(file, target), !isType && [file, target]].filter(Boolean);
}

function readGraph(root, folders) {
  const paths = folders
    .filter((folder) => existsSync(`${root}/${folder}`))
    .flatMap((folder) =>
      readdirSync(`${root}/${folder}`, { recursive: true }).map((name) => `${folder}/${name}`),
    );
  const files = new Set(paths.map(withSlashes).filter((path) => /\.tsx?$/.test(path)));
  const next = new Map();
  for (const file of files) {
    const imports = importsIn(file, readFileSync(`${root}/${file}`, "utf8"), files);
    for (const [from, to] of imports.flatMap((each) => edgesOf(file, each))) {
      next.set(from, (next.get(from) ?? new Set()).add(to));
    }
  }
  return { files, next };
}

function shortestPath(next, from, to) {
  const paths = new Map([[from, [from]]]);
  for (const [node, path] of paths) {
    if (node === to) return path;
    for (const each of next.get(node) ?? []) if (!paths.has(each)) paths.set(each, [...path, each]);
  }
  return undefined;
}

function withSlashes(path) {
  return path.split(sep).join("/");
}

/** The rule, for the source in the given top-level folders. It reads them once, on first use. */
export function noCircles(folders) {
  let graph;
  return {
    meta: { type: "problem", messages: { circle: "This import closes a circle: {{path}}." } },
    create: (context) => ({
      Program() {
        const { files, next } = (graph ??= readGraph(context.cwd, folders));
        const file = withSlashes(relative(context.cwd, context.filename));
        for (const found of importsIn(file, context.sourceCode.text, files)) {
          for (const [from, to] of edgesOf(file, found)) {
            const path = shortestPath(next, to, from);
            if (!path) continue;
            const loc = context.sourceCode.getLocFromIndex(found.pos);
            context.report({
              loc,
              messageId: "circle",
              data: { path: [from, ...path].join(" → ") },
            });
          }
        }
      },
    }),
  };
}
