import { type ReactElement, useState } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { formatNumber } from "@/lib/text/wording";
import { CUSTOMER_COUNT, ORDER_COUNT, ORDERS_INDEX } from "@/lib/course/scale/orders";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Slider } from "../ui/slider";
import { CopyControl } from "./copy-control";
import { LapTable } from "./lap-table";
import { NoServer } from "./no-server";
import { useDeleteConfirmation } from "./use-delete-confirmation";
import { LAB_DIALECT, useScaleLab } from "./use-scale-lab";

/** The lesson's figure: generates orders on the server, and times two ways to filter them. */
export default function ScaleLab(): ReactElement {
  const { confirmOn, dialog } = useDeleteConfirmation();
  const lab = useScaleLab(confirmOn("server"));
  const [customers, setCustomers] = useState(50_000);
  const isLoaded = lab.stage === "loaded";
  return (
    <div className="flex flex-col gap-4 p-4">
      <p className="leading-relaxed text-muted">
        {isLoaded ? "The server holds" : "This puts"} {formatNumber(ORDER_COUNT)} made-up orders of{" "}
        {formatNumber(CUSTOMER_COUNT)} customers in {isLoaded ? "the" : "the server’s"} index{" "}
        <code className="font-mono text-xs whitespace-nowrap text-ink">{ORDERS_INDEX}</code>, as{" "}
        {DIALECT_TITLES[LAB_DIALECT]}.
      </p>
      {isLoaded ? (
        <div className="flex flex-wrap items-end gap-x-5 gap-y-3">
          <Slider
            {...{ label: "Customers in the filter", min: 1000, max: 65_000, step: 1000 }}
            className="min-w-48 flex-1"
            value={customers}
            format={formatNumber}
            onValueChange={setCustomers}
          />
          <Button variant="primary" onClick={() => lab.race(customers)}>
            {lab.isRacing ? "Timing…" : "Time both"}
          </Button>
        </div>
      ) : (
        <CopyControl label="Generate the orders" copy={lab.copy} onStart={lab.prepare} />
      )}
      {lab.failure && (
        <Callout tone="bad" role="alert">
          {lab.failure}
        </Callout>
      )}
      {lab.stage === "no-server" || lab.stage === "read-only" ? (
        <NoServer isReadOnly={lab.stage === "read-only"} />
      ) : (
        <LapTable laps={lab.timing?.customers === customers ? lab.timing.laps : undefined} />
      )}
      {dialog}
    </div>
  );
}
