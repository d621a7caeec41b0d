/**
 * Works out which pages a commit rewrites. Pages are the Markdown and charts by which people browse a branch on GitHub.
 *
 *     README.md                    the front page
 *     .ci-archiver/pages/
 *       totals.json                counts by repository
 *       failures.json              the commonest failures by repository
 *       OWNER/NAME/
 *         README.md, chart.svg     the repository's page
 *         totals.json              counts by day
 *         failures.json            the commonest failures by day, for recent days
 *         2026-12/
 *           README.md, chart.svg   a month's page
 *           failures.json          each day's commonest failure
 *           18.md                  a day's page
 *
 * A commit that changes the index of some days rewrites:
 *
 * 1. the pages of those days, from their records, and those of the days before and after a new day, which link to it;
 * 2. the pages of their months, the repository's page and the front page, from the JSON files;
 * 3. the JSON files.
 *
 * Invariant: the JSON files sum up the index, so only the index of those days is read. The exception is a repository
 * with no usable `totals.json`, as in an archive that began as a directory. It gets pages for all of its days.
 */

import { posix } from 'node:path'
import { createIndexReader, type IndexDay } from '../format/index-days.js'
import { parseIndexDay, INDEX_FOLDER, OWN_FOLDER, repoFolder } from '../format/layout.js'
import type { Snapshot } from '../model/destination.js'
import { renderChart } from './chart.js'
import { renderDayPages, type AdjacentDays } from './day-page.js'
import {
  GENERATED_NOTICE,
  renderFrontPage,
  renderMonthPage,
  renderRepoList,
  renderRepoOverview,
  renderRepoPage,
} from './overviews.js'
import { dayPagePath, monthPagesFolder, PAGES_FOLDER, repoPagesFolder, toMonth } from './paths.js'
import {
  countFailures,
  keepRecentDays,
  mergeFailureCounts,
  parseFailureCounts,
  type FailureCountsByKey,
} from './recent-failures.js'
import {
  countBuilds,
  formatJsonByKey,
  parseBuildCounts,
  sortNewestFirst,
  sumCounts,
  type BuildCounts,
  type BuildCountsByKey,
} from './totals.js'

const ROOT_README = 'README.md'
/** Where the front page goes if the branch has a README that is not ours. */
const FALLBACK_README = `${OWN_FOLDER}/README.md`
const REPO_CHART_DAYS = 90

const monthFailuresPath = (repo: string, month: string): string => `${monthPagesFolder(repo, month)}/failures.json`

type PageFile = [path: string, text: string]

/** What earlier commits left for the next one to build on. */
interface SavedPages {
  /** Absent if the repository has no pages yet. */
  countsByDay?: BuildCountsByKey
  countsByRepo?: BuildCountsByKey
  failuresByDay: FailureCountsByKey
  failuresByRepo: FailureCountsByKey
  frontPagePath: string
}

/**
 * Reads what is needed to rewrite the pages of these days. A branch fetches one level of folders at a time, so a caller
 * saves round trips by calling this while it reads the index, even if it drops the result.
 */
export async function readSavedPages(snapshot: Snapshot, repo: string, days: string[]): Promise<SavedPages> {
  const folder = repoPagesFolder(repo)
  const [countsByDay, countsByRepo, failuresByDay, failuresByRepo, readmeKind, readme] = await Promise.all([
    snapshot.read(`${folder}/totals.json`).then(parseBuildCounts),
    snapshot.read(`${PAGES_FOLDER}/totals.json`).then(parseBuildCounts),
    snapshot.read(`${folder}/failures.json`).then(parseFailureCounts),
    snapshot.read(`${PAGES_FOLDER}/failures.json`).then(parseFailureCounts),
    snapshot.kind(ROOT_README),
    snapshot.read(ROOT_README),
    // These answers are not used. Asking makes a branch fetch the folders and files that the commit will need.
    ...days.map((day) => snapshot.kind(dayPagePath(repo, day))),
    ...days.map((day) => snapshot.read(monthFailuresPath(repo, toMonth(day)))),
  ])
  const mayWriteReadme = readmeKind === undefined || readme?.toString().startsWith(GENERATED_NOTICE)
  const frontPagePath = mayWriteReadme ? ROOT_README : FALLBACK_README
  return { countsByDay, countsByRepo, failuresByDay, failuresByRepo, frontPagePath }
}

/** Renders every file that changes when the index of these days does. */
export async function renderChangedPages(
  snapshot: Snapshot,
  repo: string,
  changedDays: IndexDay[],
): Promise<PageFile[]> {
  if (changedDays.length === 0) return []
  const changedDayNames = changedDays.map(({ day }) => day)
  const saved = await readSavedPages(snapshot, repo, changedDayNames)
  const countsByDay = saved.countsByDay ?? new Map<string, BuildCounts>()
  const knownDays = saved.countsByDay ? [...countsByDay.keys()] : await listIndexedDays(snapshot, repo)
  const allDays = [...new Set([...knownDays, ...changedDayNames])].sort()

  // A day that has no page yet gets one, and its neighbours get a link to it.
  const isNew = (day: string | undefined): boolean => day !== undefined && !countsByDay.has(day)
  const otherDayNames = allDays.filter((day) => {
    const { previous, next } = findAdjacentDays(allDays, day)
    return [previous, day, next].some(isNew) && !changedDayNames.includes(day)
  })
  const index = createIndexReader(snapshot, repo)
  const otherDays = await Promise.all(otherDayNames.map((day) => index.day(day)))

  const months = new Set<string>()
  const files: PageFile[] = []
  for (const indexDay of [...otherDays, ...changedDays]) {
    const { day } = indexDay
    const records = indexDay.records()
    countsByDay.set(day, countBuilds(records))
    saved.failuresByDay.set(day, countFailures(records))
    months.add(toMonth(day))
    files.push(...renderDayPages(repo, day, records, findAdjacentDays(allDays, day)))
  }
  const monthFiles = [...months].map((month) => renderMonthFiles(snapshot, repo, month, { ...saved, countsByDay }))
  files.push(...(await Promise.all(monthFiles)).flat())
  files.push(...renderTopFiles(repo, countsByDay, saved))
  return files
}

async function listIndexedDays(snapshot: Snapshot, repo: string): Promise<string[]> {
  const paths = await snapshot.list(`${INDEX_FOLDER}/${repoFolder(repo)}`)
  return paths.map(parseIndexDay).filter((day) => day !== undefined)
}

function findAdjacentDays(sortedDays: string[], day: string): AdjacentDays {
  const position = sortedDays.indexOf(day)
  return { previous: sortedDays[position - 1], next: sortedDays[position + 1] }
}

async function renderMonthFiles(
  snapshot: Snapshot,
  repo: string,
  month: string,
  { countsByDay, failuresByDay }: { countsByDay: BuildCountsByKey; failuresByDay: FailureCountsByKey },
): Promise<PageFile[]> {
  const commonestByDay = parseFailureCounts(await snapshot.read(monthFailuresPath(repo, month)))
  for (const [day, failures] of failuresByDay) {
    if (toMonth(day) === month) commonestByDay.set(day, failures.slice(0, 1))
  }

  const folder = monthPagesFolder(repo, month)
  const dayCount = countDaysInMonth(month)
  return [
    [`${folder}/README.md`, renderMonthPage(repo, month, countsByDay, commonestByDay)],
    [`${folder}/chart.svg`, renderChart(countsByDay, `${month}-${dayCount}`, dayCount)],
    [monthFailuresPath(repo, month), formatJsonByKey(commonestByDay)],
  ]
}

function countDaysInMonth(month: string): number {
  const year = Number(month.slice(0, 'YYYY'.length))
  const monthNumber = Number(month.slice('YYYY-'.length))
  // `Date` counts months from 0, so this is day 0 of the next month, which is the last day of this one.
  return new Date(Date.UTC(year, monthNumber, 0)).getUTCDate()
}

/** Renders the repository's page, the JSON files and the front page. The values by day must be up to date already. */
function renderTopFiles(repo: string, countsByDay: BuildCountsByKey, saved: SavedPages): PageFile[] {
  const latestDay = sortNewestFirst(countsByDay)[0]?.[0] ?? ''
  const recentFailuresByDay = keepRecentDays(saved.failuresByDay, latestDay)
  const failures = mergeFailureCounts(recentFailuresByDay)

  const { countsByRepo = new Map<string, BuildCounts>(), failuresByRepo, frontPagePath } = saved
  countsByRepo.set(repoFolder(repo), sumCounts(countsByDay.values()))
  failuresByRepo.set(repoFolder(repo), failures)

  const summary = { repo, countsByDay, failures }
  const frontFolder = posix.dirname(frontPagePath)
  const frontBody =
    countsByRepo.size === 1
      ? renderRepoOverview(summary, frontFolder)
      : renderRepoList(countsByRepo, failuresByRepo, frontFolder)

  const folder = repoPagesFolder(repo)
  return [
    [`${folder}/README.md`, renderRepoPage(summary)],
    [`${folder}/chart.svg`, renderChart(countsByDay, latestDay, REPO_CHART_DAYS)],
    [`${folder}/totals.json`, formatJsonByKey(countsByDay)],
    [`${folder}/failures.json`, formatJsonByKey(recentFailuresByDay)],
    [`${PAGES_FOLDER}/totals.json`, formatJsonByKey(countsByRepo)],
    [`${PAGES_FOLDER}/failures.json`, formatJsonByKey(failuresByRepo)],
    [frontPagePath, renderFrontPage(frontBody)],
  ]
}
