import { errorsOf, headline, totalsOf, type Report, type SourceReport } from '../archive/report.js'
import { document, escapeMarkdown, table, webLink } from '../base/markdown.js'
import { count, size } from '../base/wording.js'

/** Keeps the summary far below the 1 MiB at which the runner drops it. */
const LONGEST_TEXT = 1000

export function summaryOf(report: Report, dryRun: boolean, clean: (message: string) => string): string {
  const text = (outside: string): string => escapeMarkdown(clean(outside).slice(0, LONGEST_TEXT))
  const { sources, receipt, findings, problems } = report
  const { redactions } = totalsOf(report)
  const byRule = Object.entries(report.redactions).sort((a, b) => b[1] - a[1])
  return document(
    '## CI logs',
    `${text(headline(report, dryRun))}${receipt?.url ? ` ${webLink('Open the archive', receipt.url)}.` : ''}`,
    ...errorsOf(report).map((error) => `❌ ${text(error)}`),
    table(
      ['Service', '>Builds', '>Files', '>Size', 'Waiting'],
      sources.map((source) => [source.title, source.builds, source.files, size(source.bytes), text(waitingOf(source))]),
    ),
    redactions > 0 && '### Redacted',
    redactions > 0 && byRule.map(([rule, found]) => `${found.toLocaleString('en-US')} × ${text(rule)}`).join(', '),
    findings.length > 0 &&
      '⚠️ **Rotate these secrets.** They are blanked in the archive, but still readable on the CI service.',
    findings.length > 0 &&
      table(
        ['Rule', 'File', '>Line', 'Original'],
        findings.map(({ rule, path, line, url }) => [
          text(rule),
          text(path),
          line || 'in the name',
          url ? webLink('build', url) : '',
        ]),
      ),
    problems.length > 0 && '### Missing',
    problems.length > 0 &&
      table(
        ['Build', 'Why', 'Next'],
        problems.map(({ build, url, reason, retrying }) => [
          webLink(text(build), url),
          text(reason),
          retrying ? 'tried again next run' : 'noted in the index',
        ]),
      ),
  )
}

function waitingOf({ waiting, postponed, retrying, paused, error }: SourceReport): string {
  if (error) return 'could not be listed'
  const parts = [
    waiting > 0 && `${count(waiting, 'build')} still running`,
    retrying > 0 && `${count(retrying, 'build')} to try again`,
    postponed > 0 && `${count(postponed, 'build')} for the next run`,
    paused,
  ]
  return parts.filter(Boolean).join('; ') || 'nothing'
}
