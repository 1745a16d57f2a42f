import { Convention, type Sequence } from "./convention.js"
import { DjangoConvention } from "./django.js"
import { RailsConvention } from "./rails.js"

/** Tells the server from the pattern of a list's names, and from the form around it. */
export function detectConvention(pattern: string, scope: ParentNode, sequence: Sequence | undefined): Convention {
  if (RailsConvention.explains(pattern)) return new RailsConvention(sequence)
  return DjangoConvention.detect(pattern, scope, sequence !== undefined) ?? new Convention(sequence)
}
