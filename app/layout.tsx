import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { THEME_SCRIPT } from "@/components/site/theme";
import { DIALECT_SCRIPT, FIRST_DIALECT } from "@/lib/dialects/choice";
import { fontVariables } from "./fonts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Scorebook: the Query DSL, by running it", template: "%s · Scorebook" },
  description:
    "Runnable documentation for the Elasticsearch and OpenSearch Query DSL. Edit any example and get a real server's answer, in your browser.",
  icons: { icon: { url: `${process.env.NEXT_PUBLIC_BASE_PATH}/icon.svg`, type: "image/svg+xml" } },
  openGraph: { siteName: "Scorebook", type: "website" },
};

/** Holds no header or footer, so that embeds have none. Pages wrap themselves in `SiteFrame`. */
export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" data-dialect={FIRST_DIALECT} className={fontVariables} suppressHydrationWarning>
      <head>
        <script>{THEME_SCRIPT + DIALECT_SCRIPT}</script>
      </head>
      <body>{children}</body>
    </html>
  );
}
