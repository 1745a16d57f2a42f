// `npm run build` writes this file from the packs.

import type { Offer } from "../list/features/offer.js"

export const CATALOGUE: Offer[] = [
  { pack: "animating", values: ["animation", "animationDuration"] },
  { pack: "aspnet", isEssential: true },
  { pack: "clearing", actions: ["clear"] },
  { pack: "copyingDown", actions: ["copyDown"] },
  { pack: "diagnostics" },
  { pack: "django", isEssential: true },
  { pack: "duplicating", actions: ["duplicate"], methods: ["duplicateItem"], markers: ["data-nested-form-copy"] },
  { pack: "editables", markers: ["data-nested-form-field"] },
  { pack: "folding", actions: ["expandAll", "collapseAll"] },
  { pack: "impliedTemplates", isEssential: true },
  { pack: "itemData", methods: ["toJSON"], values: ["defaults", "items", "initial"], targets: ["data"] },
  { pack: "keepingEdits", values: ["keepEdits"] },
  { pack: "namePatterns", values: ["namePattern"], isEssential: true },
  {
    pack: "numbering",
    values: ["countFrom", "countBy"],
    markers: ["data-nested-form-number", "data-nested-form-attr-"],
  },
  {
    pack: "ordering",
    actions: ["moveUp", "moveDown"],
    methods: ["moveItem", "updatePositions"],
    values: ["positionField", "positionStart", "sortHandle", "sortable"],
    markers: ["data-nested-form-frozen"],
  },
  { pack: "pasting", actions: ["paste"] },
  { pack: "reindexing", values: ["reindex", "startIndex", "indexStep"], isEssential: true },
  { pack: "resetting", actions: ["reset"], getters: ["isDirty"] },
  { pack: "serverDeleting" },
  { pack: "sorting", actions: ["sort"] },
  { pack: "stimulusComponents", targets: ["template", "target"], isEssential: true },
  { pack: "summaries", markers: ["data-nested-form-text"] },
  { pack: "symfony", isEssential: true },
  { pack: "tokens", values: ["tokenField"] },
  { pack: "undoing", actions: ["undo"] },
  { pack: "uniqueValues", markers: ["data-nested-form-unique"] },
  { pack: "updating", methods: ["updateItem", "setItems"] },
  { pack: "widgets" },
]
