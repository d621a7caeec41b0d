import { percentEscape } from './safe-names.js'

/** A stretch of a path, as a regular expression with no groups of its own. */
export interface Fragment {
  pattern: string
  /** The values that a text of this stretch gives away, by name. */
  read?: (text: string) => Record<string, string>
}

/** The pattern for a text as it stands in a path, where a destination may have escaped some of its signs. */
export function literally(text: string): string {
  return text.replace(/[^\w/-]/gu, (sign) => {
    const plain = sign.replace(/[$()*+.?[\\\]^{|}]/, '\\$&')
    return /[\p{Cc}":<>|*?\\. ]/u.test(sign) ? `(?:${plain}|${percentEscape(sign)})` : plain
  })
}

/** One of a few values, each known by how it is shown. A text that several of them share tells nothing. */
export function oneOf(name: string, values: readonly string[], show: (value: string) => string): Fragment {
  const byText = new Map<string, Record<string, string>>()
  for (const value of values) byText.set(show(value), byText.has(show(value)) ? {} : { [name]: value })
  return { pattern: Array.from(byText.keys(), literally).join('|'), read: (text) => byText.get(text) ?? {} }
}
