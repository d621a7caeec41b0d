import { formatCount, formatSize } from '../../../base/wording.js'
import { listInspectionWarnings } from '../../../download/packed/warnings.js'
import { TOO_MANY_VALUES } from '../../../redact/repeats/found-values.js'
import type { CopyReport } from '../../../transfer/copy/report.js'
import type { Terminal } from '../../terminal.js'

const MAX_NAMED = 5

export function printCopyReport(
  log: Terminal,
  report: CopyReport,
  { target, dryRun }: { target: string; dryRun: boolean },
): void {
  const { builds, files, bytes, redactions, problems } = report
  const verb = dryRun ? 'Would copy' : 'Copied'
  log.info(
    `${verb} ${formatCount(builds, 'build')} (${formatCount(files, 'file')}, ${formatSize(bytes)}) to ${target}.`,
  )
  if (redactions > 0) log.info(`Redacted ${formatCount(redactions, 'secret')} that the source still holds.`)
  printLeftBehind(log, report.leftBehind, dryRun ? 'Would leave behind' : 'Left behind')
  for (const warning of listInspectionWarnings(report.withheld, report.inspected)) log.warning(warning)
  if (report.hasTooManyValues) log.warning(TOO_MANY_VALUES)
  for (const problem of problems) log.error(problem)
}

function printLeftBehind(log: Terminal, leftBehind: CopyReport['leftBehind'], verb: string): void {
  const { filteredOut, unrecorded, hidden, superseded } = leftBehind
  for (const name of Object.values(leftBehind).flat()) log.debug(`${verb}: ${name}`)

  if (filteredOut.length > 0) {
    log.info(
      `${verb} ${formatCount(filteredOut.length, 'build')} that the filters do not select: ${listSome(filteredOut)}.`,
    )
  }
  if (hidden.length > 0) log.info(`${verb} ${formatCount(hidden.length, 'hidden file')}: ${listSome(hidden)}.`)
  if (superseded.length > 0) {
    log.warning(
      `${verb} ${formatCount(superseded.length, 'file')} of which an archive can have only one: ${listSome(superseded)}.`,
    )
  }
  if (unrecorded.length > 0) {
    log.warning(
      `${verb} ${formatCount(unrecorded.length, 'file')} with no record in the index, which the filters cannot judge: ` +
        `${listSome(unrecorded)}. Run "ci-archiver index" in the source, and copy again.`,
    )
  }
}

function listSome(names: string[]): string {
  const shown = names.slice(0, MAX_NAMED).join(', ')
  if (names.length <= MAX_NAMED) return shown
  return `${shown} and more ("-l debug" names them all)`
}
