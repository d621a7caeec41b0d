/**
 * Reads the value that follows a separator: it skips what opens the value, and value-end.ts finds where the value ends.
 * One name can have several values, as in `"old" -> "new"`.
 */
import { either, findMatchEnd, NEXT_LINE, QUOTE, SPACE } from '../fragments.js'
import { JUDGED_LENGTH } from '../randomness.js'
import type { Range } from '../ranges.js'
import { ARROW, type Pairing } from './separators.js'
import { cutValue } from './value-end.js'

const r = String.raw

/** Decides whether a value is to be blanked. It is given only the start of a long value. */
export type ValueCheck = (value: string, pairing: Pairing) => boolean

const SHORTEST_VALUE = 8
const LONGEST_VALUE = 16_384
const MAX_VALUES = 100
/** Reading goes on after one harmless value, as in `null -> "…"`, and stops at the second. */
const MAX_HARMLESS_VALUES = 2

/** An opening quote, also of Python's `b'…'` and `u'…'`. */
const STRING_START = `[bu]?${QUOTE}`
const CONSTRUCTOR = r`(?:new |&|\[\])?[a-z_][\w.:<>]{0,40} ?[({[] ?(?:\w{1,12}(?:: |=))?`

/** What languages print before a string. */
const WRAPPER = either(
  // `Secret("`, `new Secret('`, `[]string{"`, `Secret { value: "`. A string, a call or a line break must follow.
  r`${CONSTRUCTOR}(?=${STRING_START}|[a-z]{2,20}\(|${NEXT_LINE})(?:${NEXT_LINE})?`,
  // These also wrap a value that has no quotes: `Optional[`, `Just `
  r`(?:Some|Optional(?:\.of)?|Just|Ok|Right)[([ ]`,
  // XML's CDATA, Erlang's `<<"`, and the first two of three quotes
  r`<!\[CDATA\[|<<(?=")|""(?=")|''(?=')`,
  // A here-document: `<<-EOT`
  `<<[~-]?["']?[a-z]{2,12}["']?${NEXT_LINE}`,
  // YAML's tags and anchors: `!!str `, `&main `
  r`(?:!!?|&)[a-z][\w-]{0,20} `,
  // `old value `, `was: `
  '(?:old|was|from)(?: value)?:? ',
  // A list or a tuple: `["`, `( '`, and Go's `[value]`
  r`[[(](?:${NEXT_LINE}| ?(?=${STRING_START}))|\[(?=[\w+/=.-]{12,200}[\], ])`,
  // A type: `string(32) `, `(string) `, `(len=32) `, `String = `, `(*string)(`
  r`(?:string\(\d{1,5}\)|\([\w*=]{1,12}\)|[\w&[\]?]{1,20} =) |\(\*?\w{1,12}\)\((?=")`,
)
const AUTH_SCHEME = '(?:bearer|basic|token) '
/** A quote, with a prefix as in `b'`, `r"`, SQL's `N'`, C#'s `@"` or a shell's `$'`. */
const OPENING_QUOTE = `[burn@$]?${QUOTE}`
/** Everything between a separator and the first character of the value. */
const OPENING = new RegExp(`${SPACE}(?:${WRAPPER}){0,4}(?:${OPENING_QUOTE}(?:${AUTH_SCHEME})?|${AUTH_SCHEME})?`, 'iy')
/** The commonest value: a token right after its separator. Nothing opens it, and its end is clear. */
const BARE_TOKEN = /[\w+/-]{12,120}(?=[\r\n]| [^({[=]|"[>,])/y
const QUOTE_BEFORE = new RegExp(`(?<=(${QUOTE})(?:${AUTH_SCHEME})?)`, 'iy')

/** From the end of one value to another value of the same name. */
const TO_NEXT_VALUE = new RegExp(
  either(
    // `"old" -> "new"`, `(sensitive value) -> "new"`, `'old' to 'new'`
    r`(?:${QUOTE}| value\))? (?:${ARROW}|=>|to|!=|==) `,
    // `"old", new value "new"`
    `(?:${QUOTE})?,? (?:new|now)(?: value)?:? `,
    // `["first", "second"]`, if the second string ends the list
    r`${QUOTE},${SPACE}(?:${NEXT_LINE})?(?=${STRING_START}[^\s"']{8,200}${QUOTE}${SPACE}(?:[\])]|${NEXT_LINE}\]))`,
    // The next line of wrapped base64
    r`(?<=[\w+/]{60})${NEXT_LINE}(?=[\w+/]{12,120}={0,2}(?:[\r\n]|$))`,
  ),
  'iy',
)

/** Reads the values from the end of a separator on, and returns those that pass the check. */
export function readValuesAt(text: string, separatorEnd: number, pairing: Pairing, check: ValueCheck): Range[] {
  const ranges: Range[] = []
  let harmlessCount = 0
  let at = separatorEnd
  while (at >= 0 && harmlessCount < MAX_HARMLESS_VALUES && ranges.length < MAX_VALUES) {
    const bareEnd = findMatchEnd(BARE_TOKEN, text, at)
    const start = bareEnd >= 0 ? at : findMatchEnd(OPENING, text, at)
    if (start < 0) break
    let value = bareEnd >= 0 ? text.slice(start, bareEnd) : readValue(text, start, JUDGED_LENGTH)
    if (value.length >= SHORTEST_VALUE && check(value, pairing)) {
      value = readRestOfValue(text, start, value)
      ranges.push([start, start + value.length])
    } else {
      harmlessCount++
    }
    at = findMatchEnd(TO_NEXT_VALUE, text, start + value.length)
  }
  return ranges
}

/**
 * Only the start of a value is read for the check, and all of it must be blanked. A value that was cut can be shorter
 * than the limit, because its end is trimmed. The limit grows in steps, to keep the work in proportion to the value.
 */
function readRestOfValue(text: string, start: number, judged: string): string {
  let value = judged
  let maxLength = JUDGED_LENGTH
  while (value.length > maxLength / 2 && maxLength < LONGEST_VALUE) {
    maxLength = Math.min(4 * maxLength, LONGEST_VALUE)
    const reread = readValue(text, start, maxLength)
    // More text can favour a shorter reading, but what was judged a secret must not shrink.
    if (reread.length > value.length) value = reread
  }
  return value
}

/** Returns the empty string if no value starts here. */
function readValue(text: string, start: number, maxLength: number): string {
  QUOTE_BEFORE.lastIndex = start
  const quote = QUOTE_BEFORE.exec(text)?.[1]
  return cutValue(text.slice(start, start + maxLength), quote)
}
