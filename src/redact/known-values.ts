import { SHORTEST_BASE64 } from './disguises.js'
import type { Match, Scanner } from './match.js'
import { escapeRegex } from './rule.js'

/** Anything shorter turns up in ordinary text, and blanking it there would give it away. */
export const SHORTEST_KNOWN_VALUE = 8

const JSON_ESCAPES: Record<string, string> = { '\t': 't', '\n': 'n', '\r': 'r', '\b': 'b', '\f': 'f' }
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' }

/** Finds exact values: plain, URL-encoded, JSON- or XML-escaped in any mixture, and in base64. */
export function knownValueScanner(values: string[]): Scanner {
  const searches = [...new Set(values)]
    .filter((value) => value.length >= SHORTEST_KNOWN_VALUE)
    .flatMap((value) => [value, ...shortBase64Forms(value)])
    .map((form) => ({
      // No encoding changes letters and digits, so most text is ruled out by a plain search.
      hint: form.split(/[^A-Za-z\d]/).reduce((longest, part) => (part.length > longest.length ? part : longest)),
      pattern: new RegExp(Array.from(form, spellings).join(''), 'g'),
    }))
  return (text) =>
    searches
      .filter(({ hint }) => text.includes(hint))
      .flatMap(({ pattern }) => [...text.matchAll(pattern)])
      .map(({ index, 0: found }): Match => ({
        rule: 'known-value',
        layer: 'known',
        ranges: [[index, index + found.length]],
      }))
}

function spellings(character: string): string {
  if (/[A-Za-z\d]/.test(character)) return character
  const hex = (code: number, digits: number): string =>
    code
      .toString(16)
      .padStart(digits, '0')
      .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)
  const bytes = Buffer.from(character)
  const forms = [
    character.split('').map((unit) => String.raw`\\{1,4}u${hex(unit.charCodeAt(0), 4)}`),
    Array.from(bytes, (byte) => `%(?:25)?${hex(byte, 2)}`),
    `&(?:#0?${character.codePointAt(0) ?? 0}|${ENTITIES[character] ?? `#x${hex(bytes[0] ?? 0, 2)}`});`,
    String.raw`\\{1,3}${escapeRegex(JSON_ESCAPES[character] ?? character)}`,
    escapeRegex(bytes.toString('latin1')),
    escapeRegex(character),
    character === ' ' ? '\\+' : [],
  ]
  return `(?:${[...new Set(forms.map((form) => [form].flat().join('')))].filter(Boolean).join('|')})`
}

/** Longer values are found by decoding. These are the characters that the value alone decides, at each alignment. */
function shortBase64Forms(value: string): string[] {
  const bytes = Buffer.from(value)
  if (bytes.length >= SHORTEST_BASE64) return []
  return [0, 1, 2]
    .flatMap((lead) =>
      (['base64', 'base64url'] as const).map((encoding) =>
        Buffer.concat([Buffer.alloc(lead), bytes])
          .toString(encoding)
          .slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes.length) * 4) / 3)),
      ),
    )
    .filter((form, at, forms) => forms.indexOf(form) === at)
}
