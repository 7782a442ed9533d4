import type { ApiRoute } from "../http/exchange";
import { tokenNeeded } from "./gate";

/** Makes a browser ask for the token, which it then sends with all that it asks of `/api/`. */
export const signInRoute: ApiRoute = async ({ role }) => {
  if (role !== "owner") throw tokenNeeded();
  return { status: 303, headers: { location: "/play" }, body: "" };
};
