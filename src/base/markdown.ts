/**
 * Builds the Markdown of a branch's pages and of the job summary. Titles, job names and log lines are untrusted text:
 * pass them through `escapeMarkdown` or `codeCell`. The other functions take labels and cells as finished Markdown.
 */

import { formatNumber, printable, shorten } from './wording.js'

/** Punctuation that GitHub may give a meaning, and the dot of `www.`, which would start a link. */
const SPECIAL_CHARACTERS = /[\\`*_[\]<>|#~&!@:$]|(?<=www)\./gi
/** A backtick, or a backslash before a pipe or at the end. In a link or a table, renderers disagree on these. */
const UNSAFE_IN_CODE_SPAN = /`|\\(?:\||$)/

/** Makes text show as it is, on one line: no markup, no HTML, no link and no mention. */
export function escapeMarkdown(text: string): string {
  return printable(text).replace(SPECIAL_CHARACTERS, '\\$&')
}

/** Shows text as code in a table's cell, cut to `maxLength` characters. */
export function codeCell(text: string, maxLength: number): string {
  const shown = shorten(text, maxLength)
  if (UNSAFE_IN_CODE_SPAN.test(shown)) return `<code>${escapeMarkdown(shown)}</code>`
  const escaped = printable(shown).replaceAll('|', '\\|')
  return `\`${escaped}\``
}

/** Links to a web page. Returns only the label if the address is not an HTTP or HTTPS URL. */
export function webLink(label: string, address: string | undefined): string {
  const url = URL.parse(address ?? '')
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return label
  const target = encodeMarkupCharacters(url.href).replace(/[\\`]/g, encodeURIComponent)
  return `[${label}](${target})`
}

/** Links to a file by its relative path, and optionally to a line in it. */
export function pathLink(label: string, path: string, line?: number): string {
  return `[${label}](${encodePathAsUrl(path, line)})`
}

/** `logs/unit test.txt` and line 7 become `logs/unit%20test.txt#L7`. */
export function encodePathAsUrl(path: string, line?: number): string {
  const encoded = path.toWellFormed().split('/').map(encodeURIComponent).join('/')
  const anchor = line ? `#L${line}` : ''
  return encodeMarkupCharacters(encoded) + anchor
}

/** Percent-encodes characters that may be left in a URL, but that Markdown could take for markup. */
function encodeMarkupCharacters(url: string): string {
  return url.replace(/[()<>|'*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** A heading that starts with `>`, such as `>Size`, aligns its column to the right. */
export function renderTable(headings: string[], rows: (string | number)[][]): string {
  const titles = headings.map((heading) => heading.replace(/^>/, ''))
  const alignments = headings.map((heading) => (heading.startsWith('>') ? '--:' : '---'))
  return [titles, alignments, ...rows].map(renderRow).join('\n')
}

function renderRow(cells: (string | number)[]): string {
  const texts = cells.map((cell) => (typeof cell === 'number' ? formatNumber(cell) : cell))
  return `| ${texts.join(' | ')} |`
}

/** Joins blocks with blank lines. Those that are empty, false or undefined are left out. */
export function renderDocument(...blocks: (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
