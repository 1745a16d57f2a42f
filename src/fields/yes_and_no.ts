const YES = /^(true|t|1|yes|y|on)$/i
const NO = /^(false|f|0|no|n|off|)$/i

/** Reads a boolean as servers spell it. Blank is no, and anything else is undefined. */
export function yesOrNo(text: string): boolean | undefined {
  if (YES.test(text)) return true
  if (NO.test(text)) return false
}
