/** @type {import("next").NextConfig} */
const config = {
  // The browser build inlines its wasm, so it also works in routes, workers and packed installs.
  turbopack: { resolveAlias: { "roaring-wasm": "roaring-wasm/browser" } },
  // The official clients ask for `/api/engine/`, and follow no redirect.
  skipTrailingSlashRedirect: true,
  // `npm run typecheck` does this once; a user's first `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
};

export default config;
