import { Backend, type Sequence } from "./backend.js"
import { DjangoBackend } from "./django.js"
import { RailsBackend } from "./rails.js"

/** Tells the server from the pattern of a list's names, and from the form around it. */
export function detectBackend(pattern: string, scope: ParentNode, sequence: Sequence | undefined): Backend {
  if (RailsBackend.explains(pattern)) return new RailsBackend(sequence)
  return DjangoBackend.detect(pattern, scope, sequence !== undefined) ?? new Backend(sequence)
}
