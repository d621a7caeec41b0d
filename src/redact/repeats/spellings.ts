/**
 * Lists the ways in which tools commonly write a value. A known value gets a pattern that matches any mixture of escapes
 * (see known-values.ts), but that is too slow for thousands of values.
 */
import { listBase64Forms } from '../known-values.js'
import { NEVER_ESCAPED } from './found-values.js'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }
const CHARACTERS_BY_ENTITY = new Map(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]))

const toHex = (character: string): string => character.charCodeAt(0).toString(16).padStart(2, '0')
const fromHex = (digits: string): string => String.fromCharCode(parseInt(digits, 16))
const toPercent = (character: string): string => `%${toHex(character).toUpperCase()}`
const toUnicodeEscape = (character: string): string => `\\u00${toHex(character)}`
const escapeJson = (value: string): string => value.replace(/["\\]/g, '\\$&')
const escapeMarkup = (value: string): string => value.replace(/[&<>]/g, (character) => ENTITIES[character] ?? '')
const escapeHtml = (value: string, quote: string, apostrophe: string): string =>
  escapeMarkup(value).replaceAll('"', quote).replaceAll("'", apostrophe)

type Rewrite = (value: string) => string

const ESCAPINGS: Rewrite[] = [
  // URLs: strictly, in small letters, as JavaScript does it, and as Python does
  (value) => value.replace(/[^\w.~-]/g, toPercent),
  (value) => value.replace(/[^\w.~-]/g, (character) => `%${toHex(character)}`),
  (value) => value.replace(/[^\w.~!*'()-]/g, toPercent),
  (value) => value.replace(/[^\w.~/-]/g, toPercent),
  // JSON: plainly, inside other JSON, and as PHP, Go and .NET write it
  escapeJson,
  (value) => escapeJson(escapeJson(value)),
  (value) => escapeJson(value).replaceAll('/', '\\/'),
  (value) => escapeJson(value).replace(/[&<>]/g, toUnicodeEscape),
  (value) => value.replace(/\\/g, '\\\\').replace(/["&'+<>`]/g, (each) => `\\u00${toHex(each).toUpperCase()}`),
  // XML and HTML
  escapeMarkup,
  ...["'", '&apos;', '&#39;', '&#039;', '&#x27;'].map(
    (apostrophe): Rewrite =>
      (value) =>
        escapeHtml(value, '&quot;', apostrophe),
  ),
  (value) => escapeHtml(value, '&#34;', '&#39;'),
  // A shell's trace, and a string of Python's
  (value) => value.replaceAll("'", String.raw`'\''`),
  (value) => value.replace(/['\\]/g, '\\$&'),
]

/** A rule may have found the value in an escaped form. */
const UNESCAPINGS: Rewrite[] = [
  (value) => value.replace(/%([\da-f]{2})/gi, (_, digits: string) => fromHex(digits)),
  (value) =>
    value.replace(/\\(?:u00([\da-f]{2})|(\W))/gi, (_, digits: string, symbol?: string) => symbol ?? fromHex(digits)),
  (value) => value.replace(/&#?\w{2,6};/g, decodeEntity),
  (value) => value.replaceAll(String.raw`'\''`, "'"),
]

function decodeEntity(entity: string): string {
  const [, hexadecimal, decimal] = /^&#(?:x([\da-f]+)|(\d+));/i.exec(entity) ?? []
  if (hexadecimal) return fromHex(hexadecimal)
  if (decimal) return String.fromCharCode(Number(decimal))
  return CHARACTERS_BY_ENTITY.get(entity) ?? entity
}

/** The value itself is among them. */
export function listSpellings(value: string): string[] {
  const toBase64 = (plain: string): string[] => listBase64Forms(Buffer.from(plain, 'latin1'))
  if (NEVER_ESCAPED.test(value)) return [value, ...toBase64(value)]

  const plainValues = new Set([value, ...UNESCAPINGS.map((unescape) => unescape(value))])
  return [...plainValues].flatMap((plain) => [plain, ...toBase64(plain), ...ESCAPINGS.map((escape) => escape(plain))])
}
