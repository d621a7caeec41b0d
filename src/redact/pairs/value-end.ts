/**
 * Finds where a value ends. That is often ambiguous: the `&` in `token=x&y=1` starts another parameter, but a generated
 * password may hold the same characters. So a value is read in up to three ways:
 *
 * 1. By its syntax: up to a blank, its closing quote, or whatever may be the next field.    `a1\"b2`  in  `"a1\"b2",`
 * 2. Up to its closing quote, past any blanks.                                              `a1 b2`   in  `"a1 b2"`
 * 3. Up to a blank, past all that is not clearly the next field.                            `a1&b=2`  in  `=a1&b=2 `
 *
 * Invariant: the first reading holds, unless a later one is longer and looks like a generated password as a whole.
 * A value consists of printable ASCII.
 */
import { COLOUR, either, QUOTE } from '../fragments.js'
import { looksRandom, looksScrambled } from '../randomness.js'
import { escapeRegex } from '../rule.js'
import { unescapeValue } from './escapes.js'

const r = String.raw

/** None of these characters ends a value. */
const ORDINARY = r`[\w!$()*+./:=>?@[\]{|}~-]`
/** Matches ordinary characters from the start of a text on. At each other one, `other` decides whether to go on. */
const compileRun = (other: string): RegExp => new RegExp(`^(?:${ORDINARY}|(?!${ORDINARY})(?:${other}))*`)

/** A generated password would have had a symbol by now, so the syntax can be trusted. */
const PLAIN_TOKEN = /^[\w+/=.-]{12,}$/

/** What a password is most unlikely to hold by chance: `","`, `"},{"`, `','`, a tag, or a colour code. */
const CLEAR_END = either(r`"[\]})]{0,3},\{?\\{0,3}"`, "','", r`</[a-z]{1,20}>|<br ?/?>`, COLOUR)
/** A line break or a tab inside a string. */
const ESCAPED_BLANK = r`\\{1,4}[nrt]|&#(?:1[03]|x[AD]);|&nbsp;`
const AMPERSAND = r`&amp;|&|\\u0026`

const UNQUOTED_END = either(
  CLEAR_END,
  ESCAPED_BLANK,
  r`${QUOTE}(?![A-Za-z\d])`, // the end of a string that holds the whole pair
  `(?<==)${QUOTE}`, // the start of another value
  r`(?:${AMPERSAND}|[;,])[A-Za-z_][\w.-]{0,40}[=:].`, // `&page=2`, `;Path=/`
  r`(?:<|&lt;|\\u003[cC])/`, // a closing tag
  r`%26[\w.-]{1,40}(?:%3[Dd]|=)|%0A`, // another field and a line break, inside a URL's parameter
  r`\\(?![!-~])`, // a continued line
)
/** Reading 1 of a value without quotes. */
const UNQUOTED = compileRun(r`\\\\|(?!${UNQUOTED_END})(?:&[a-z]{2,4};|[!-~])`)

const CLEAR_FIELD = r`(?:${AMPERSAND}|[;,]|\\n)(?:[A-Za-z][a-z]{3}|[A-Z]{4})\w{0,40}=`
/** Reading 3. */
const WORD = compileRun(`(?!${CLEAR_END}|${CLEAR_FIELD})[!-~]`)

/** At the end of a value without quotes, these belong to the sentence or the structure around it. */
const TRAILING_PUNCTUATION = ',;.)]}>&'
const TRAILING_PUNCTUATION_OR_QUOTE = `${TRAILING_PUNCTUATION}"'\`\\/`

const BRACKET = /[([{<]/
/** A name and an opening bracket, perhaps after an operator: `getToken(`, `&cfg.tokens[`. It captures the name. */
const CALL_START = /^[!(&*]{0,4}([A-Za-z_$][\w$.:?>-]{0,80})[([{<]/
const CALL_END = /[)\]}>,;([{]$/
/** A name of this length before a bracket suggests a call even without `CALL_END`, unless the name looks random. */
const LONG_CALLEE_LENGTH = 6
/** A name looks random if this share of its pairs of characters is unusual. The default of `looksRandom` is lower. */
const RANDOM_CALLEE_SHARE = 0.6

/**
 * Returns the value with which a text starts, or the empty string if there is none.
 *
 * @param quote The quote that opened the value, as it was printed, such as `"` or `&#x27;`.
 */
export function cutValue(text: string, quote: string | undefined): string {
  const inQuotes = quote === undefined ? '' : readToClosingQuote(text, quote)
  const bySyntax = quote === undefined ? readUnquoted(text) : cutAtBlank(inQuotes)
  if (PLAIN_TOKEN.test(bySyntax)) return bySyntax

  const isBetterReading = (value: string): boolean =>
    value.length > bySyntax.length && looksScrambled(unescapeValue(value))
  if (quote !== undefined && text.startsWith(quote, inQuotes.length)) {
    if (isBetterReading(inQuotes)) return inQuotes
    // A tool that escapes the quotes around a value escapes those inside it too.
    if (quote.length > 1) return bySyntax
  }
  const word = trimEnd(WORD.exec(text)?.[0] ?? '', TRAILING_PUNCTUATION_OR_QUOTE)
  return isBetterReading(word) ? word : bySyntax
}

const patternsByQuote = new Map<string, RegExp>()

function readToClosingQuote(text: string, quote: string): string {
  let pattern = patternsByQuote.get(quote)
  if (!pattern) {
    pattern = compileQuotedValue(quote)
    patternsByQuote.set(quote, pattern)
  }
  return pattern.exec(text)?.[0] ?? ''
}

function compileQuotedValue(printedQuote: string): RegExp {
  const quote = escapeRegex(printedQuote)
  // In a string inside a string, a quote is printed as `\"` and a backslash as `\\`.
  const backslashCount = printedQuote.lastIndexOf('\\') + 2
  const backslash = r`(?:\\{${backslashCount}}|%5C)`
  const escapeSequence = either(
    r`${quote}(?:\\${quote}|"${quote}")${quote}`, // a shell's `'\''` and `'"'"'`
    `${quote}${quote}(?!${quote})(?=[!-~])`, // `''` in YAML and SQL
    `${backslash}(?:${quote}|${backslash})(?=[!-~])`,
  )
  return compileRun(`${escapeSequence}|(?!${quote}|${CLEAR_END}|${ESCAPED_BLANK})[ -~]`)
}

function readUnquoted(text: string): string {
  const word = UNQUOTED.exec(text)?.[0] ?? ''
  return BRACKET.test(word) && isFunctionCall(word) ? '' : trimEnd(word, TRAILING_PUNCTUATION)
}

/** Tells source code such as `getToken(id)` from a password that happens to have a bracket, such as `x7Kq(2pZ`. */
function isFunctionCall(word: string): boolean {
  const callee = CALL_START.exec(word)?.[1]
  if (callee === undefined) return false
  const hasFormOfCall = CALL_END.test(word) || callee.length >= LONG_CALLEE_LENGTH
  return hasFormOfCall && !looksRandom(callee, LONG_CALLEE_LENGTH, RANDOM_CALLEE_SHARE)
}

function cutAtBlank(text: string): string {
  const blank = text.indexOf(' ')
  return blank < 0 ? text : text.slice(0, blank)
}

function trimEnd(text: string, characters: string): string {
  let end = text.length
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}
