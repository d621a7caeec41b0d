import { posix } from 'node:path'
import { document, escapeMarkdown, pathLink, table } from '../base/markdown.js'
import { count } from '../base/wording.js'
import type { Snapshot } from '../model/destination.js'
import { indexReader, type IndexDay } from '../format/index-days.js'
import { dayOfIndexPath, INDEX_FOLDER, OWN_FOLDER, repoFolder } from '../format/layout.js'
import { chart } from './chart.js'
import { dayPageName, dayPages } from './day-page.js'
import { buildsIn, countsOf, formatTotals, parseTotals, sum, type Counts, type Totals } from './totals.js'

const PAGES = `${OWN_FOLDER}/pages`
const FRONT_PAGE = 'README.md'
const MARK = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->'
const CHART_DAYS = 90

const homeOf = (repo: string): string => `${PAGES}/${repoFolder(repo)}`

/** What the pages of these days build on. On a branch, asking for it along with the index saves a fetch for each level. */
export function readPages(
  snapshot: Snapshot,
  repo: string,
  days: string[],
): Promise<[Totals | undefined, Totals | undefined, string | undefined, Buffer | undefined, ...unknown[]]> {
  return Promise.all([
    snapshot.read(`${homeOf(repo)}/totals.json`).then(parseTotals),
    snapshot.read(`${PAGES}/totals.json`).then(parseTotals),
    snapshot.kind(FRONT_PAGE),
    snapshot.read(FRONT_PAGE),
    ...days.map((day) => snapshot.kind(`${homeOf(repo)}/${day.slice(0, 7)}/${dayPageName(day)}`)),
  ])
}

/** The pages that change with these days: theirs, their months', the repository's and the front page. */
export async function pageDocuments(
  snapshot: Snapshot,
  repo: string,
  touched: IndexDay[],
): Promise<[string, string][]> {
  if (touched.length === 0) return []
  const home = homeOf(repo)
  const [savedDays, savedRepos, frontKind, front] = await readPages(
    snapshot,
    repo,
    touched.map(({ day }) => day),
  )
  const days = savedDays ? touched : [...(await untouchedDays(snapshot, repo, touched)), ...touched]
  const byDay: Totals = savedDays ?? new Map<string, Counts>()
  const pages: [string, string][] = []
  for (const each of days) {
    const [folder, records] = [`${home}/${each.day.slice(0, 7)}`, each.records()]
    byDay.set(each.day, countsOf(records))
    for (const [name, text] of dayPages(repo, folder, each.day, records)) pages.push([`${folder}/${name}`, text])
  }
  for (const month of new Set(days.map(({ day }) => day.slice(0, 7)))) {
    const last = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate()
    pages.push(
      [`${home}/${month}/README.md`, monthPage(repo, month, byDay)],
      [`${home}/${month}/chart.svg`, chart(byDay, `${month}-${last}`, last)],
    )
  }
  const byRepo = (savedRepos ?? new Map<string, Counts>()).set(repoFolder(repo), sum(byDay.values()))
  const frontPath =
    frontKind === undefined || front?.toString().startsWith(MARK) ? FRONT_PAGE : `${OWN_FOLDER}/${FRONT_PAGE}`
  const fromFront = (path: string): string => posix.relative(posix.dirname(`/${frontPath}`), `/${path}`)
  return [
    ...pages,
    [`${home}/README.md`, document(`# ${escapeMarkdown(repo)}`, overview(repo, byDay, ''))],
    [`${home}/chart.svg`, chart(byDay, newestFirst(byDay)[0]?.[0] ?? '', CHART_DAYS)],
    [`${home}/totals.json`, formatTotals(byDay)],
    [`${PAGES}/totals.json`, formatTotals(byRepo)],
    [
      frontPath,
      frontPage(byRepo.size === 1 ? overview(repo, byDay, `${fromFront(home)}/`) : repoTable(byRepo, fromFront(PAGES))),
    ],
  ]
}

/** An archive with no pages yet, such as one that began as a directory, gets them for all of its days. */
async function untouchedDays(snapshot: Snapshot, repo: string, touched: IndexDay[]): Promise<IndexDay[]> {
  const all = (await snapshot.list(`${INDEX_FOLDER}/${repoFolder(repo)}`)).flatMap((path) => dayOfIndexPath(path) ?? [])
  return Promise.all(
    all.filter((name) => !touched.some(({ day }) => day === name)).map(indexReader(snapshot, repo).day),
  )
}

function frontPage(body: string): string {
  return document(
    MARK,
    '# CI logs',
    body,
    'To ask when an error first appeared, clone this branch and run `ci-archiver search PATTERN` in it. ' +
      '`ci-archiver list --commit SHA` shows what every service said about one commit.',
  )
}

function overview(repo: string, byDay: Totals, prefix: string): string {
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
    countsTable('Month', rows),
  ].join('\n\n')
}

function monthPage(repo: string, month: string, byDay: Totals): string {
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

function repoTable(byRepo: Totals, folder: string): string {
  const rows = newestFirst(byRepo).reverse()
  return countsTable(
    'Repository',
    rows.map(([repo, counts]) => [pathLink(escapeMarkdown(repo), `${folder}/${repo}/README.md`), counts]),
  )
}

function countsTable(heading: string, rows: [string, Counts][]): string {
  return table(
    [heading, '>Builds', '>Passed', '>Failed', '>Other', '>With a gap'],
    rows.map(([label, counts]) => [label, buildsIn(counts), counts.passed, counts.failed, counts.other, counts.gaps]),
  )
}

function newestFirst(totals: Totals): [string, Counts][] {
  return [...totals].sort(([a], [b]) => (a < b ? 1 : -1))
}
