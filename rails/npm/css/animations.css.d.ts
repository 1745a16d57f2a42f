// Lets TypeScript accept `import "nested-form-stimulus/css/animations.css"`.
export {}
