import { posix } from 'node:path'
import { document, escapeMarkdown, pathLink, table } from '../base/markdown.js'
import { count } from '../base/wording.js'
import { OWN_FOLDER, repoFolder } from '../format/layout.js'
import { dayPageName } from './day-page.js'
import { recentFailures, type Tallies } from './recent-failures.js'
import { buildsIn, sum, type Counts, type Totals } from './totals.js'

/** The pages above a day's. `folder` is where a page lies, which its links start from. */

export const PAGES = `${OWN_FOLDER}/pages`
export const MARK = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->'

export const homeOf = (repo: string): string => `${PAGES}/${repoFolder(repo)}`

export function frontPage(body: string): string {
  return document(
    MARK,
    '# CI logs',
    body,
    'In a clone, `ci-archiver why` explains the newest failure, `ci-archiver failures` counts them all, and ' +
      '`ci-archiver search PATTERN` shows when an error first appeared.',
  )
}

export function overview(repo: string, byDay: Totals, folder: string, failures: string | false): string {
  const prefix = posix.relative(`/${folder}`, `/${homeOf(repo)}`).replace(/.$/, '$&/')
  const days = newestFirst(byDay)
  const months = [...new Set(days.map(([day]) => day.slice(0, 7)))]
  const [latest = '', first = ''] = [days[0]?.[0], days.at(-1)?.[0]]
  const latestLink = pathLink(latest, `${prefix}${latest.slice(0, 7)}/${dayPageName(latest)}`)
  const rows = months.map((month): [string, Counts] => [
    pathLink(month, `${prefix}${month}/README.md`),
    sum(days.filter(([day]) => day.startsWith(month)).map(([, counts]) => counts)),
  ])
  return [
    `${count(buildsIn(sum(byDay.values())), 'build')} of **${escapeMarkdown(repo)}**, from ${first} to ${latestLink}.`,
    `!${pathLink('Passes and failures by day', `${prefix}chart.svg`)}`,
    failures && `${failures}\n\n## Months`,
    countsTable('Month', rows),
  ]
    .filter(Boolean)
    .join('\n\n')
}

export function monthPage(repo: string, month: string, byDay: Totals): string {
  const days = newestFirst(byDay).filter(([day]) => day.startsWith(month))
  return document(
    `# ${month}`,
    pathLink(escapeMarkdown(repo), '../README.md'),
    `!${pathLink('Passes and failures by day', 'chart.svg')}`,
    countsTable(
      'Day',
      days.map(([day, counts]) => [pathLink(day, dayPageName(day)), counts]),
    ),
  )
}

export function repositories(byRepo: Totals, failuresByRepo: Tallies, folder: string): string {
  const link = (repo: string): string =>
    pathLink(escapeMarkdown(repo), posix.relative(`/${folder}`, `/${PAGES}/${repo}/README.md`))
  const rows = newestFirst(byRepo)
    .reverse()
    .map(([repo, counts]): [string, Counts] => [link(repo), counts])
  const failures = [...failuresByRepo].flatMap(([repo, tallies]) =>
    tallies.map((tally) => ({ ...tally, build: `${repo} ${tally.build}` })),
  )
  return [countsTable('Repository', rows), recentFailures(failures, folder)].filter(Boolean).join('\n\n')
}

function countsTable(heading: string, rows: [string, Counts][]): string {
  return table(
    [heading, '>Builds', '>Passed', '>Failed', '>Other', '>With a gap'],
    rows.map(([label, counts]) => [label, buildsIn(counts), counts.passed, counts.failed, counts.other, counts.gaps]),
  )
}

export function newestFirst(totals: Totals): [string, Counts][] {
  return [...totals].sort(([a], [b]) => (a < b ? 1 : -1))
}
