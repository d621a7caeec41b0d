// Judges a value by its looks alone: is it generated, written by a person, or only a placeholder?
import { combinePatterns } from './fragments.js'

/** A value is judged by this many of its first characters, so that a long line is not read again for each candidate. */
export const JUDGED_LENGTH = 120

const PLACEHOLDER = combinePatterns([
  // Already masked: `***`
  /\*{3}|^\*+$/,
  // A shell's variable: `${x}`, `$(x)`, `$TOKEN`, `$token`, `$1`, `$env:X`
  /^\\?\$(?:[{(]|[A-Z_][A-Z\d_]*\b|[a-z_]+\b|\d$|[eE]nv:)/,
  // A slot in a template: `%TOKEN%`, `%s`, `{x}`, `{{ x }}`, `<password>`, `[secure]`. URL-encoded: `[secure]`, `***`
  /^(?:%[A-Za-z_][\w()]*%|%(?:\(\w+\))?[sv]$|#?\{.*\}|\{\{|<.*>$|\[.*\]$|%5B\w+%5D$|(?:%2A)+$)/,
  // Other slots. The closing bracket may have been trimmed off as punctuation: `#{x`, `@@x@@`
  /^#\{[\w.]+$|^@@\w+@@$/,
])
/** `xxxxxxxx`, `00000000`, `(redacted)` */
const FILLER = /^(?:x+|0+|\.+|#+|-+|_+|\W?(?:redacted|masked|hidden|filtered|secure|removed)\W?)$/i

/** The examples in AWS's manual, and the key that every Azure storage emulator has. */
const PUBLISHED_EXAMPLE = /EXAMPLE(?:KEY)?$|^Eby8vdM02xNOcqFl/

/** Whether a value only stands for a secret. */
export function isPlaceholder(value: string): boolean {
  return (PLACEHOLDER.test(value) && !looksScrambled(value)) || FILLER.test(value) || PUBLISHED_EXAMPLE.test(value)
}

/** For each letter, the letters that commonly follow it in English words and in identifiers. */
const COMMON_FOLLOWERS = {
  a: 'bcdgiklmnprstuvwxy',
  b: 'aeiloruy',
  c: 'acehiklortu',
  d: 'adeiorsu',
  e: 'acdefglmnpqrstvwxy',
  f: 'aefilortu',
  g: 'aehilnorsu',
  h: 'aeiotu',
  i: 'abcdefglmnoprstvz',
  j: 'aeos',
  k: 'eis',
  l: 'adeilostuy',
  m: 'abeimopu',
  n: 'acdefgiknostuvy',
  o: 'abcdfgiklmnoprstuvw',
  p: 'aehiloprtuy',
  q: 'u',
  r: 'acdegikmnorstuvy',
  s: 'acehiklopstuy',
  t: 'aehiloprstuy',
  u: 'abcdeilmnprst',
  v: 'aeio',
  w: 'aehinor',
  x: 'eipt',
  y: 'epst',
  z: 'e',
}

/** The low five bits of a letter's code are its place in the alphabet, from 1, in either case. */
const LETTER_MASK = 0b11111

/** The same table for speed: indexed by a letter's place, with a bit at the place of each follower. */
const FOLLOWER_BITS = Int32Array.from(['', ...Object.values(COMMON_FOLLOWERS)], (followers) => {
  let bits = 0
  for (const follower of followers) bits |= 1 << (follower.charCodeAt(0) & LETTER_MASK)
  return bits
})

/** At least 16 hexadecimal digits, among them a digit and a letter, perhaps in groups as in a UUID. */
const HEXADECIMAL = /^(?=(?:[_-]?[\da-f]){16})(?=\D*\d)(?=[^a-f]*[a-f])[\da-f_-]+$/i

const FEWEST_UNUSUAL_PAIRS = 3
const FEWEST_DIFFERENT_CHARACTERS = 5

/**
 * Whether a value looks generated. It counts the pairs of neighbouring characters that words and numbers rarely have,
 * such as `qZ` and `7k`. Their share is about 75% in random letters and digits, 55% in random lower case, and under 20%
 * in identifiers. Long hexadecimal numbers count as generated whatever their share.
 */
export function looksRandom(value: string, minLength = 12, minUnusualShare = 0.36): boolean {
  if (value.length < minLength) return false
  const judged = value.slice(0, JUDGED_LENGTH)
  const { pairs, unusualPairs } = countPairs(judged)
  const hasManyUnusualPairs = unusualPairs >= FEWEST_UNUSUAL_PAIRS && unusualPairs >= pairs * minUnusualShare
  return (hasManyUnusualPairs || HEXADECIMAL.test(judged)) && isVaried(judged)
}

const SHORTEST_SCRAMBLED = 10
/** A symbol that names, paths and base64 do not have. */
const ODD_SYMBOL = /[^\w+/=.:,-]/
const NOT_SCRAMBLED = combinePatterns([
  // A URL or a path
  /^(?:[a-z]{2,10}:\/\/|\/[a-z]{3,10}\/|[A-Z]:\\[A-Za-z]{3}|~\/\.[a-z])/,
  // A field with a random value: `value":"…`, `id="…`, `true]…`, `TOKEN=…`
  /[a-z]{3}["'][:>]|[a-z]{2}=["']\w{8}|^[a-z]{4,20}[=\]]|^[A-Z_]{5,40}=/,
  // A regular expression: `[a-z]`, `{1,4}`, `(?:`, `[\x21`, `/^[`, `^[`, `[^=]*`, `\r\n`
  /a-z|A-Z|0-9|\{\d+,\d*\}|\(\?(?::|P<)|\[\\x|^\/\^[[(\\]|^\^\[|\[\^(?:.{1,3}\][*+]|\\)|\\[rn]\\n/,
  // An alphabet
  /abcdefgh/,
  // Already masked
  /\*{3}|x{4}/,
  // It starts with a variable, a command or a template: `${PREFIX}…`, `$env:…`, `$(date)…`, `#{ENV…`, `<%=…`, `{{pw…`
  /^(?:\${1,2}\{!?[A-Za-z_]{2}|\$[eE]nv:|\$\([a-z]{3}|#\{@?[A-Za-z_]{2}|<%=|\{\{[a-z.]{2}|%env\()/,
  // A member of an object: `ENV["PW"]`, `$this->pw`, `$opts{pw}`
  /^(?:[$\w.]{3,20}\[["']\w{2}|\$[a-z]{2,20}(?:->|\{\w+\}?$))/,
  // What Go and Java print in place of a value: `%!s(<nil>)`, `&{0xc0001a2b30}`, `[C@1b6d3586`
  /^%![a-z]\(|0x[\da-f]{6}|^\[[BC]@[\da-f]{5,8}$/,
  // One name, as a variable or in a template's brackets
  /^(?:\$[A-Z\d_]+|[$#]?[{[<%(]{1,2}[\w.:-]+[}\]>%)]{0,2})$/,
])
/** Nearly every password generator uses these symbols, and source code has few different ones in one word. */
const PASSWORD_SYMBOLS = /[!@#$%^&*~]/g
const OTHER_SYMBOLS = /[^A-Za-z\d !@#$%^&*~]/g
const CHARACTER_KINDS = [/[a-z]/, /[A-Z]/, /\d/]

/**
 * What each trait adds to a value's score. The weights are fitted to generated passwords on one side, and on the other
 * to what source code and logs assign to names.
 */
const WEIGHTS = {
  passwordSymbol: 2.5,
  otherSymbol: 0.75,
  characterKind: 2,
  unusualPair: 1,
  usualPair: -0.5,
  blank: -1,
  character: -1 / 3,
}
const LOWEST_SCORE = 3.5

/**
 * Whether a value looks like a password that was generated with symbols, such as `k'7$Q}x"2(Lp`. Such a value can have
 * too few pairs of letters for `looksRandom`, and can by chance start like a variable, a path or a call.
 */
export function looksScrambled(value: string): boolean {
  if (value.length < SHORTEST_SCRAMBLED || !ODD_SYMBOL.test(value)) return false
  const judged = value.slice(0, JUDGED_LENGTH)
  return scoreScrambling(judged) >= LOWEST_SCORE && !NOT_SCRAMBLED.test(judged)
}

/** A symbol counts once, however often it stands in the value. */
function scoreScrambling(judged: string): number {
  const { pairs, unusualPairs } = countPairs(judged)
  const countDifferent = (symbols: RegExp): number => new Set(judged.match(symbols)).size
  return (
    WEIGHTS.passwordSymbol * countDifferent(PASSWORD_SYMBOLS) +
    WEIGHTS.otherSymbol * countDifferent(OTHER_SYMBOLS) +
    WEIGHTS.characterKind * CHARACTER_KINDS.filter((kind) => kind.test(judged)).length +
    WEIGHTS.unusualPair * unusualPairs +
    WEIGHTS.usualPair * (pairs - unusualPairs) +
    WEIGHTS.blank * (judged.split(' ').length - 1) +
    WEIGHTS.character * judged.length
  )
}

/** Counts the pairs of neighbouring letters and digits. */
function countPairs(judged: string): { pairs: number; unusualPairs: number } {
  let pairs = 0
  let unusualPairs = 0
  let first = judged.charCodeAt(0)
  for (let at = 1; at < judged.length; at++) {
    const second = judged.charCodeAt(at)
    if (isAlphanumeric(first) && isAlphanumeric(second)) {
      pairs++
      const isUsual = isUsualPair(first, second) || (isLowerCase(first) && startsCamelCaseWord(judged, at))
      if (!isUsual) unusualPairs++
    }
    first = second
  }
  return { pairs, unusualPairs }
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isUpperCase = (code: number): boolean => code >= 65 && code <= 90
const isLowerCase = (code: number): boolean => code >= 97 && code <= 122
const isAlphanumeric = (code: number): boolean => isLowerCase(code) || isUpperCase(code) || isDigit(code)

function isUsualPair(first: number, second: number): boolean {
  if (isDigit(first) || isDigit(second)) return isDigit(first) && isDigit(second)
  if (isLowerCase(first) && isUpperCase(second)) return false
  const followerBits = FOLLOWER_BITS[first & LETTER_MASK] ?? 0
  return (followerBits & (1 << (second & LETTER_MASK))) !== 0
}

/** Whether a capital and two small letters that read like a word start here, as `New` does in `TestNewCommand`. */
function startsCamelCaseWord(text: string, at: number): boolean {
  if (at + 2 >= text.length) return false
  const first = text.charCodeAt(at)
  if (!isUpperCase(first)) return false
  const second = text.charCodeAt(at + 1)
  const third = text.charCodeAt(at + 2)
  return isLowerCase(second) && isLowerCase(third) && isUsualPair(first, second) && isUsualPair(second, third)
}

function isVaried(text: string): boolean {
  let seen = ''
  for (let at = 0; at < text.length && seen.length < FEWEST_DIFFERENT_CHARACTERS; at++) {
    const character = text.charAt(at)
    if (!seen.includes(character)) seen += character
  }
  return seen.length === FEWEST_DIFFERENT_CHARACTERS
}
