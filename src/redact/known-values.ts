/**
 * Makes rules for secrets whose exact values are known: the `mask` input and the archiver's own tokens.
 *
 * Each character of a value may be plain, URL-encoded, JSON-escaped or XML-escaped, in any mixture. So the rule for
 * `ab&cdefg` also finds `ab%26cdefg`, `ab\u0026cdefg` and `ab&amp;cdefg`.
 */
import { SHORTEST_BASE64 } from './base64.js'
import { either } from './fragments.js'
import { escapeRegex, type RedactionRule } from './rule.js'
import { SHORTEST_TRIGGER } from './triggers.js'

/** Anything shorter turns up in ordinary text, and blanking it there would give it away. */
export const SHORTEST_KNOWN_VALUE = 8

/** The trigger is chosen among this many characters, so that those before it fit in what a rule can see behind it. */
const TRIGGER_SEARCH_LENGTH = 1000

const JSON_ESCAPES: Record<string, string> = { '\t': 't', '\n': 'n', '\r': 'r', '\b': 'b', '\f': 'f' }
const XML_ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' }

export function createKnownValueRules(values: string[]): RedactionRule[] {
  return [...new Set(values)]
    .filter((value) => value.length >= SHORTEST_KNOWN_VALUE)
    .flatMap((value) => [value, ...listShortBase64Forms(value)])
    .map(createRule)
}

function createRule(value: string): RedactionRule {
  const trigger = chooseTrigger(value)
  const triggerStart = trigger ? value.indexOf(trigger) : 0
  // The rule is tried at the trigger, so what comes before that is matched by a look-behind.
  const head = buildPattern(value.slice(0, triggerStart))
  const rest = buildPattern(value.slice(triggerStart))
  // Without a trigger, the pattern has to search the whole text.
  const pattern = new RegExp(`(?<=(${head}))${rest}`, trigger ? 'y' : 'g')
  return {
    name: 'known-value',
    triggers: trigger ? [trigger] : [],
    find(text, at) {
      pattern.lastIndex = at
      const match = pattern.exec(text)
      if (!match) return undefined
      const headLength = match[1]?.length ?? 0
      return [[match.index - headLength, match.index + match[0].length]]
    },
  }
}

/** The longest run of letters and digits, since none of the escapings changes those. */
function chooseTrigger(value: string): string | undefined {
  const words = value.slice(0, TRIGGER_SEARCH_LENGTH).split(/[^A-Za-z\d]/)
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best))
  return longest.length >= SHORTEST_TRIGGER ? longest : undefined
}

function buildPattern(text: string): string {
  return Array.from(text, buildCharacterPattern).join('')
}

/** The source of a pattern for all the ways to write one character. Escapes may be nested, as in `%2526` and `\\n`. */
function buildCharacterPattern(character: string): string {
  if (/[A-Za-z\d]/.test(character)) return character
  const bytes = Buffer.from(character)
  const utf16Units = character.split('')

  const unicodeEscapes = utf16Units.map((unit) => String.raw`\\{1,4}u${buildHexPattern(unit.charCodeAt(0), 4)}`)
  const percentEscapes = Array.from(bytes, (byte) => `%(?:25)?${buildHexPattern(byte, 2)}`)
  const codePoint = character.codePointAt(0) ?? 0
  const entities = [`#0{0,4}${codePoint}`, `#[xX]0{0,4}${buildHexPattern(codePoint, 1)}`, XML_ENTITIES[character]]
  const forms = new Set([
    unicodeEscapes.join(''),
    percentEscapes.join(''),
    `&${either(...entities.filter((entity) => entity !== undefined))};`,
    String.raw`\\{1,3}${escapeRegex(JSON_ESCAPES[character] ?? character)}`,
    // The character itself: as the units of UTF-8, and as those of UTF-16.
    escapeRegex(bytes.toString('latin1')),
    escapeRegex(character),
  ])
  // In a query string, a space can be a plus.
  if (character === ' ') forms.add('\\+')
  return either(...forms)
}

/** Matches the number's hexadecimal digits in either case: 0x2f gives `2[fF]`. */
function buildHexPattern(code: number, digitCount: number): string {
  const digits = code.toString(16).padStart(digitCount, '0')
  return digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)
}

/** The base64 of a short value may be too short for base64.ts to decode, so it is looked for as it is. */
function listShortBase64Forms(value: string): string[] {
  const bytes = Buffer.from(value)
  return bytes.length < SHORTEST_BASE64 ? listBase64Forms(bytes) : []
}

/** How a value is encoded depends on whether it starts at the first, second or third byte of a group. */
export function listBase64Forms(bytes: Buffer): string[] {
  const forms = new Set<string>()
  for (const bytesBefore of [0, 1, 2]) {
    const shifted = Buffer.concat([Buffer.alloc(bytesBefore), bytes])
    // A character at either end that also holds bits of a neighbouring byte is left out.
    const start = Math.ceil((bytesBefore * 4) / 3)
    const end = Math.floor((shifted.length * 4) / 3)
    forms.add(shifted.toString('base64').slice(start, end))
    forms.add(shifted.toString('base64url').slice(start, end))
  }
  return [...forms]
}
