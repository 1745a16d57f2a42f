import { AspNetConvention } from "../packs/aspnet/aspnet.js"
import { DjangoConvention } from "../packs/django/django.js"
import { type Context, Convention } from "./convention.js"
import { RailsConvention } from "./rails.js"

/** Tells the server from the pattern of a list's names, and from the form around it. */
export function detectConvention(pattern: string, context: Context): Convention {
  if (RailsConvention.explains(pattern)) return new RailsConvention(context)
  if (AspNetConvention.explains(pattern)) return new AspNetConvention(context)
  return DjangoConvention.detect(pattern, context) ?? new Convention(context)
}
