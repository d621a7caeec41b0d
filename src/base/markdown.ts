import { grouped } from './wording.js'

import { printable } from './wording.js'

/** Outside text that stays text: no markup, no HTML, no link and no mention. */
export function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|#~&!@:$]|(?<=www)\./gi, '\\$&')
}

/** Outside text as code, for a table's cell. It is cut after `longest` characters. */
export function codeCell(text: string, longest: number): string {
  const short = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text
  // Renderers disagree on where a code span ends that has these, in a link or a table.
  if (/`|\\(?:\||$)/.test(short)) return `<code>${escapeMarkdown(short)}</code>`
  return `\`${printable(short).replaceAll('|', '\\|')}\``
}

const encodeRest = (url: string): string =>
  url.replace(/[()<>|'*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)

/** `label` is Markdown already. An address that is not on the web gives no link. */
export function webLink(label: string, address: string | undefined): string {
  const url = URL.parse(address ?? '')
  return url && /^https?:$/.test(url.protocol)
    ? `[${label}](${encodeRest(url.href).replace(/[\\`]/g, encodeURIComponent)})`
    : label
}

/** `label` is Markdown already. */
export function pathLink(label: string, path: string, line?: number): string {
  return `[${label}](${pathAddress(path, line)})`
}

export function pathAddress(path: string, line?: number): string {
  return encodeRest(path.toWellFormed().split('/').map(encodeURIComponent).join('/')) + (line ? `#L${line}` : '')
}

/** A heading that starts with `>` marks a column of numbers. Cells are Markdown already. */
export function table(headings: string[], rows: (string | number)[][]): string {
  const line = (cells: (string | number)[]): string =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? grouped(cell) : cell)).join(' | ')} |`
  const rule = headings.map((heading) => (heading.startsWith('>') ? '--:' : '---'))
  return [headings.map((heading) => heading.replace(/^>/, '')), rule, ...rows].map(line).join('\n')
}

export function document(...blocks: (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
