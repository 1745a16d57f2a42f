// What a browser forgets of an element that leaves the page. The functions without markup run in the page.

export const scrollers = (own) => `<textarea name="${own}[notes]">${"line\n".repeat(40)}</textarea>
  <div class="pane" style="overflow: auto; width: 80px; height: 40px; scroll-behavior: smooth">
    <div style="width: 400px; height: 400px"></div>
  </div>`

export function scrollLastItem() {
  const item = controllerOf().items.at(-1)
  item.querySelector("textarea").scrollTop = 120
  item.querySelector(".pane").scrollTo({ top: 30, left: 50, behavior: "instant" })
}

export function scrollingOf(index) {
  const [notes, pane] = controllerOf().items[index].querySelectorAll("textarea, .pane")
  return [notes.scrollTop, pane.scrollTop, pane.scrollLeft].map(Math.round)
}

export const SCROLLED = [120, 30, 50]

/** For `fields`: an iframe in the items with these names. */
export const framesIn =
  (names) =>
  (_, { name }) =>
    names.includes(name) ? `<iframe title="${name}" height="20"></iframe>` : ""

export function markFrames() {
  for (const frame of document.querySelectorAll("iframe")) frame.contentWindow.isMarked = true
}

export function reloadedFrames() {
  return [...document.querySelectorAll("iframe")]
    .filter((frame) => !frame.contentWindow.isMarked)
    .map(({ title }) => title)
}
