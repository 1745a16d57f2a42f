// The controller, which arrives only when the test says so. Firefox's driver cannot click while it holds a request.
export { default } from "/assets/nested-form-stimulus.js"

await new Promise((release) => (window.releaseController = release))
