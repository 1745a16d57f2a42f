import { findOnPath } from "../../scripts/system.mjs"

/** WebKitGTK has no headless mode, so its driver needs a virtual display. */
export const webkit = {
  find: () => findOnPath("Xvfb") && findOnPath("WebKitWebDriver"),
  packages: "webkit2gtk-driver xvfb",
}
