import { ListEditor } from "../list/writing/editor.js"
import type { Pack } from "./build.js"
import type { Connection, CONNECTION } from "./connection.js"

/** A pack with its exact parts, from which the controller's public types are derived. */
export interface PackOf<Features, Needs, Methods> {
  name: string
  features: Features
  needs: Needs
  methods: Methods
}

/** Declares a pack. `Methods` is not `const`, which would make them properties that no subclass's method can override. */
export function pack<const Features, const Needs = [], Methods = object>(
  definition: Pack & { features: Features; needs?: Needs; methods?: Methods & ThisType<{ [CONNECTION]: Connection }> },
): PackOf<Features, Needs, Methods> {
  return { ...definition, Editor: ListEditor } as PackOf<Features, Needs, Methods>
}
