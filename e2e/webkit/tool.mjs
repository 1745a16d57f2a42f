import { findOnPath } from "../../scripts/system.mjs"

/** WebKitGTK has no headless mode, so its driver needs a virtual display. */
export const webkit = {
  title: "WebKit",
  find: () => findOnPath("Xvfb") && findOnPath("WebKitWebDriver"),
  packages: "webkit2gtk-driver xvfb",
  advice: "It needs Linux, with WebKitWebDriver and Xvfb on PATH.",
}
