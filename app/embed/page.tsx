import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Embed } from "@/components/embed/embed";
import "./embed.css";

export const metadata: Metadata = { title: "A runnable example", robots: { index: false } };

export default function EmbedPage(): ReactElement {
  return <Embed />;
}
