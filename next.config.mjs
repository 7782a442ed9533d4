import { availableParallelism } from "node:os";

// Set by `npm run export`, which builds from a copy of the sources inside this root.
const exportRoot = process.env.SCOREBOOK_EXPORT_ROOT;
const basePath = exportRoot ? (process.env.SCOREBOOK_BASE_PATH ?? "") : "";

/** Nothing loads from another site, and `inline` says which scripts in the page itself may run. */
export function securityPolicy(inline) {
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${inline}`,
    "script-src-attr 'none'",
    // The editor and the charts set their own styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
}

function headers() {
  // Each built page narrows this to its own scripts (scripts/seal-pages.mjs). React's development
  // build needs `eval` for its stack traces.
  const isDevelopment = process.env.NODE_ENV === "development";
  const policy = securityPolicy(
    isDevelopment ? "'unsafe-inline' 'unsafe-eval'" : "'unsafe-inline'",
  );
  const rule = (source, values) => ({
    source,
    headers: Object.entries(values).map(([key, value]) => ({ key, value })),
  });
  return [
    rule("/:path*", { "X-Content-Type-Options": "nosniff", "Content-Security-Policy": policy }),
    rule("/((?!embed/?$).*)", {
      "Content-Security-Policy": `${policy}; frame-ancestors 'none'`,
      "X-Frame-Options": "DENY",
    }),
    // A sandboxed embed has no origin, and fonts are fetched with CORS.
    rule("/_next/static/media/:file*", { "Access-Control-Allow-Origin": "*" }),
  ];
}

const served = {
  headers,
  rewrites: () => [{ source: "/docs/:page+", destination: "/docs" }],
  // The official clients ask for `/api/engine/`, and follow no redirect.
  skipTrailingSlashRedirect: true,
};
// Any file server finds `play/index.html` for `/play`.
const exported = { output: "export", trailingSlash: true, basePath };

/** @type {import("next").NextConfig} */
const config = {
  ...(exportRoot ? exported : served),
  env: { NEXT_PUBLIC_BASE_PATH: basePath, NEXT_PUBLIC_STATIC_SITE: String(Boolean(exportRoot)) },
  turbopack: {
    root: exportRoot,
    // The browser build inlines its wasm, so it also works in routes, workers and packed installs.
    resolveAlias: { "roaring-wasm": "roaring-wasm/browser" },
  },
  // The build reads from these whose licences to ship, and then removes them.
  productionBrowserSourceMaps: true,
  experimental: {
    // The reference has hundreds of pages, and by default one of two cores would draw them all.
    cpus: availableParallelism(),
    // Writing this cache adds half again to a build, and most checkouts are built once.
    turbopackFileSystemCacheForBuild: false,
    // A package's own maps may name files outside it, which would hide whose code is bundled.
    turbopackInputSourceMaps: false,
  },
  // `npm run typecheck` does this once; a user's first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // The address that `npm run dev` prints.
  allowedDevOrigins: ["127.0.0.1"],
  poweredByHeader: false,
};

export default config;
