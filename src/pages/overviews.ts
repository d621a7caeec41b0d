/** The pages that sum up many days: a month's, a repository's and the front page. */

import { renderDocument, escapeMarkdown, pathLink, renderTable } from '../base/markdown.js'
import { formatCount } from '../base/wording.js'
import { dayPageName, monthPagesFolder, PAGES_FOLDER, relativePath, repoPagesFolder, toMonth } from './paths.js'
import { renderQuote } from './quotes.js'
import { renderRecentFailures, type FailureCount, type FailureCountsByKey } from './recent-failures.js'
import { sortNewestFirst, sumCounts, totalBuilds, type BuildCounts, type BuildCountsByKey } from './totals.js'

/** A README that starts with this is ours to overwrite. */
export const GENERATED_NOTICE = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->'

interface RepoSummary {
  repo: string
  countsByDay: BuildCountsByKey
  failures: FailureCount[]
}

interface CountsRow {
  /** In Markdown. */
  label: string
  counts: BuildCounts
  /** In Markdown. */
  failure?: string
}

export function renderFrontPage(body: string): string {
  return renderDocument(
    GENERATED_NOTICE,
    '# CI logs',
    body,
    'In a clone, `ci-archiver show LINK` prints the log behind a link that has expired, `ci-archiver why` explains ' +
      'the newest failure, and `ci-archiver web` opens all of this in a browser.',
  )
}

export function renderRepoPage(summary: RepoSummary): string {
  const { repo } = summary
  return renderDocument(`# ${escapeMarkdown(repo)}`, renderRepoOverview(summary, repoPagesFolder(repo)))
}

/**
 * Renders the body of a repository's page, which is also that of the front page if the archive has no other repository.
 * `folder` is where the page is, and where its links start.
 */
export function renderRepoOverview({ repo, countsByDay, failures }: RepoSummary, folder: string): string {
  const pathToRepo = relativePath(folder, repoPagesFolder(repo))
  const prefix = pathToRepo === '' ? '' : `${pathToRepo}/`

  const days = sortNewestFirst(countsByDay)
  const latestDay = days[0]?.[0] ?? ''
  const firstDay = days.at(-1)?.[0] ?? ''
  const latestLink = pathLink(latestDay, `${prefix}${toMonth(latestDay)}/${dayPageName(latestDay)}`)
  const builds = formatCount(totalBuilds(sumCounts(countsByDay.values())), 'build')

  const months = new Set(days.map(([day]) => toMonth(day)))
  const monthRows = [...months].map((month) => {
    const dailyCounts = days.filter(([day]) => day.startsWith(month)).map(([, counts]) => counts)
    return { label: pathLink(month, `${prefix}${month}/README.md`), counts: sumCounts(dailyCounts) }
  })

  const blocks = [
    `${builds} of **${escapeMarkdown(repo)}**, from ${firstDay} to ${latestLink}.`,
    renderChartImage(`${prefix}chart.svg`),
  ]
  const failuresSection = renderRecentFailures(failures, folder)
  if (failuresSection) blocks.push(failuresSection, '## Months')
  blocks.push(renderCountsTable('Month', monthRows))
  return blocks.join('\n\n')
}

/** Renders the body of the front page, in `folder`, for an archive with several repositories. */
export function renderRepoList(
  countsByRepo: BuildCountsByKey,
  failuresByRepo: FailureCountsByKey,
  folder: string,
): string {
  const sortedByName = [...countsByRepo].sort(([a], [b]) => (a < b ? -1 : 1))
  const rows = sortedByName.map(([repo, counts]) => {
    const page = relativePath(folder, `${PAGES_FOLDER}/${repo}/README.md`)
    return { label: pathLink(escapeMarkdown(repo), page), counts }
  })
  const allFailures = [...failuresByRepo].flatMap(([repo, failures]) =>
    failures.map((failure) => ({ ...failure, build: `${repo} ${failure.build}` })),
  )

  const blocks = [renderCountsTable('Repository', rows)]
  const failuresSection = renderRecentFailures(allFailures, folder)
  if (failuresSection) blocks.push(failuresSection)
  return blocks.join('\n\n')
}

export function renderMonthPage(
  repo: string,
  month: string,
  countsByDay: BuildCountsByKey,
  failuresByDay: FailureCountsByKey,
): string {
  const days = sortNewestFirst(countsByDay).filter(([day]) => day.startsWith(month))
  const rows = days.map(([day, counts]) => {
    const commonest = failuresByDay.get(day)?.[0]
    const failure = commonest && renderQuote(commonest, monthPagesFolder(repo, month))
    return { label: pathLink(day, dayPageName(day)), counts, failure }
  })
  return renderDocument(
    `# ${month}`,
    pathLink(escapeMarkdown(repo), '../README.md'),
    renderChartImage('chart.svg'),
    renderCountsTable('Day', rows),
  )
}

function renderChartImage(path: string): string {
  return `!${pathLink('Passes and failures by day', path)}`
}

function renderCountsTable(labelHeading: string, rows: CountsRow[]): string {
  const headings = [labelHeading, '>Builds', '>Passed', '>Failed', '>Other', '>Missing files']
  const hasFailures = rows.some(({ failure }) => failure)
  if (hasFailures) headings.push('Commonest failure')
  const cells = rows.map(({ label, counts, failure = '' }) => {
    const { passed, failed, other, gaps } = counts
    const row = [label, totalBuilds(counts), passed, failed, other, gaps]
    return hasFailures ? [...row, failure] : row
  })
  return renderTable(headings, cells)
}
