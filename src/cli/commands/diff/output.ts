/** The text that `diff` prints. `docs/changes.md` has an example. */

import { formatCount, printable } from '../../../base/wording.js'
import type { Comparison, VersionChange } from '../../../compare/compare.js'
import { styleText } from '../../colour.js'

const NO_VERSION = '(none)'

export function formatComparison(comparison: Comparison): string {
  return `${formatVersions(comparison.versions)}\n\n${formatNewLines(comparison)}`
}

function formatVersions(versions: VersionChange[]): string {
  if (versions.length === 0) return 'No version that the logs name has changed.'
  const cells = versions.map(({ name, before = NO_VERSION, after = NO_VERSION }) => ({
    name: printable(name),
    before: printable(before),
    after: printable(after),
  }))
  const nameWidth = cells.reduce((width, { name }) => Math.max(width, name.length), 0)
  const beforeWidth = cells.reduce((width, { before }) => Math.max(width, before.length), 0)
  const rows = cells.map(
    ({ name, before, after }) => `  ${name.padEnd(nameWidth)}  ${before.padEnd(beforeWidth)}  →  ${after}`,
  )
  return [styleText('bold', 'Versions'), ...rows].join('\n')
}

function formatNewLines({ lines, omittedLineCount }: Comparison): string {
  if (lines.length === 0) return 'No new lines.'
  const numberWidth = String(lines.at(-1)?.line).length
  const rows = lines.map(({ line, text }) => {
    const number = styleText('dim', String(line).padStart(numberWidth))
    return `  ${number}  ${printable(text.replaceAll('\t', '    '))}`
  })
  if (omittedLineCount > 0) rows.push(`Left out of the middle of this list: ${formatCount(omittedLineCount, 'line')}.`)
  return [styleText('bold', 'New lines'), ...rows].join('\n')
}

export function toJsonComparison({ versions, lines, omittedLineCount }: Comparison): object {
  return { versions, lines, omitted_lines: omittedLineCount }
}
