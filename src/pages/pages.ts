import { posix } from 'node:path'
import { document, escapeMarkdown } from '../base/markdown.js'
import type { Snapshot } from '../model/destination.js'
import { indexReader, type IndexDay } from '../format/index-days.js'
import { dayOfIndexPath, INDEX_FOLDER, OWN_FOLDER, repoFolder } from '../format/layout.js'
import { chart } from './chart.js'
import { dayPageName, dayPages } from './day-page.js'
import { frontPage, homeOf, MARK, monthPage, newestFirst, overview, PAGES, repositories } from './overviews.js'
import { commonestOf, parseTallies, recentDays, recentFailures, talliesOf, type Tallies } from './recent-failures.js'
import { countsOf, formatByKey, parseTotals, sum, type Counts, type Totals } from './totals.js'

const FRONT_PAGE = 'README.md'
const CHART_DAYS = 90

/** What the pages of these days build on. On a branch, asking for it along with the index saves a fetch for each level. */
export function readPages(
  snapshot: Snapshot,
  repo: string,
  days: string[],
): Promise<
  [Totals | undefined, Totals | undefined, Tallies, Tallies, string | undefined, Buffer | undefined, ...unknown[]]
> {
  return Promise.all([
    snapshot.read(`${homeOf(repo)}/totals.json`).then(parseTotals),
    snapshot.read(`${PAGES}/totals.json`).then(parseTotals),
    snapshot.read(`${homeOf(repo)}/failures.json`).then(parseTallies),
    snapshot.read(`${PAGES}/failures.json`).then(parseTallies),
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
  const [savedDays, savedRepos, failuresByDay, failuresByRepo, frontKind, front] = await readPages(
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
    failuresByDay.set(each.day, talliesOf(records))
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
  const latest = newestFirst(byDay)[0]?.[0] ?? ''
  const recent = recentDays(failuresByDay, latest)
  const commonest = commonestOf(recent)
  failuresByRepo.set(repoFolder(repo), commonest)
  const overviewIn = (folder: string): string => overview(repo, byDay, folder, recentFailures(commonest, folder))
  const top = posix.dirname(frontPath)
  return [
    ...pages,
    [`${home}/README.md`, document(`# ${escapeMarkdown(repo)}`, overviewIn(home))],
    [`${home}/chart.svg`, chart(byDay, latest, CHART_DAYS)],
    [`${home}/totals.json`, formatByKey(byDay)],
    [`${home}/failures.json`, formatByKey(recent)],
    [`${PAGES}/totals.json`, formatByKey(byRepo)],
    [`${PAGES}/failures.json`, formatByKey(failuresByRepo)],
    [frontPath, frontPage(byRepo.size === 1 ? overviewIn(top) : repositories(byRepo, failuresByRepo, top))],
  ]
}

/** An archive with no pages yet, such as one that began as a directory, gets them for all of its days. */
async function untouchedDays(snapshot: Snapshot, repo: string, touched: IndexDay[]): Promise<IndexDay[]> {
  const all = (await snapshot.list(`${INDEX_FOLDER}/${repoFolder(repo)}`)).flatMap((path) => dayOfIndexPath(path) ?? [])
  return Promise.all(
    all.filter((name) => !touched.some(({ day }) => day === name)).map(indexReader(snapshot, repo).day),
  )
}
