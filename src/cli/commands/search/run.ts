import { SettingsError } from '../../../base/errors.js'
import { formatCount } from '../../../base/wording.js'
import { INDEX_FOLDER, TINUOUS_STATE_FILES } from '../../../format/layout.js'
import type { Snapshot } from '../../../model/destination.js'
import type { ArchiveIndex } from '../../../query/archive-index.js'
import { hasFilters, type Filters } from '../../../query/filters.js'
import {
  compileUserPattern,
  escapePattern,
  type SearchPattern,
  type PatternFlags,
} from '../../../query/search/pattern.js'
import { search, type SearchResult } from '../../../query/search/search.js'
import { NoArchive, openArchiveToRead, requireIndex, type Archive } from '../../archive.js'
import { isForPeople } from '../../colour.js'
import type { GlobalOptions } from '../../config-file.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { suggestNext } from '../../next-command.js'
import { print, createTerminal, type Terminal } from '../../terminal.js'
import {
  createGrepFormatter,
  createGroupingFormatter,
  formatCounts,
  formatLines,
  formatPaths,
  JSON_FORMATTER,
  type MatchFormatter,
} from './output.js'
import { createWorkerSender } from './worker-thread.js'

export interface SearchOptions extends Filters, PatternFlags {
  fromEnv?: string
  context?: number
  beforeContext?: number
  afterContext?: number
  filesWithMatches?: boolean
  count?: boolean
  json?: boolean
}

/** Like grep's, the exit status is a failure if nothing was found. */
export async function runSearch(
  regex: string | undefined,
  options: SearchOptions,
  globalOptions: GlobalOptions,
): Promise<number> {
  const {
    fromEnv,
    ignoreCase,
    fixedStrings,
    wordRegexp,
    context = 0,
    beforeContext = context,
    afterContext = context,
    filesWithMatches,
    count: showsCounts,
    json,
    ...filters
  } = options
  const showsLines = !filesWithMatches && !showsCounts
  const before = showsLines ? beforeContext : 0
  const after = showsLines ? afterContext : 0

  const log = createTerminal(globalOptions.logLevel)
  const pattern = await choosePattern(regex, { fromEnv, ignoreCase, fixedStrings, wordRegexp }, globalOptions)
  const archive = await openArchiveToRead(globalOptions)
  // Filters need the index. Without them, any folder of logs can be searched.
  if (hasFilters(filters)) await requireIndex(archive)
  const index = await openIndexIfAny(archive, log)
  const isFromTinuous = await hasTinuousState(archive)

  let searchedCount = 0
  const results = search({
    snapshot: archive,
    index,
    pattern,
    filters,
    before,
    after,
    stopAtFirstMatch: filesWithMatches,
    handOver: archive.direct && createWorkerSender(archive.direct.root, pattern),
    warn: log.warning,
    onListed(fileCount, unindexedCount) {
      searchedCount = fileCount
      if (fileCount === 0 && !index) {
        throw new NoArchive(`There is no archive in ${archive.place}, nor any file to search.`)
      }
      // In an archive that tinuous wrote, such files are its logs. Elsewhere they could be anything, even source code.
      if (unindexedCount > 0 && !isFromTinuous) {
        log.info(`Searching ${formatCount(unindexedCount, 'file')} in ${archive.place} that no index knows.`)
      }
    },
  })

  let lastLocation: string | undefined
  async function* noteLastLocation(): AsyncGenerator<SearchResult> {
    for await (const result of results) {
      const match = result.lines.findLast((line) => !line.context)
      if (match) lastLocation = `${result.file.path}:${match.line}`
      yield result
    }
  }
  const formatter = json ? JSON_FORMATTER : await createTextFormatter(pattern, before + after > 0)
  for await (const text of chooseForm(options)(noteLastLocation(), formatter)) await print(text)

  if (lastLocation === undefined) {
    await explainNoMatch(archive, index, filters, searchedCount, log)
    return EXIT_STATUS.failure
  }
  if (!json) await suggestNext(globalOptions, { purpose: 'Read the last one', words: ['show'], build: lastLocation })
  return EXIT_STATUS.ok
}

async function choosePattern(
  regex: string | undefined,
  { fromEnv, ...flags }: SearchOptions,
  { env }: GlobalOptions,
): Promise<SearchPattern> {
  if (regex !== undefined && fromEnv === undefined) return compileUserPattern(regex, flags)
  if (regex !== undefined || fromEnv === undefined) {
    // `search -l Error` comes here, as "Error" is a log level.
    throw new SettingsError("Give either a pattern or --from-env. For grep's -l, use --files-with-matches.")
  }

  const { loadEnvironment } = await import('../../environment.js')
  const value = (await loadEnvironment(env))[fromEnv] ?? ''
  // As for `copy --mask`, each line is a secret. The message does not repeat the name, in case it is the secret itself.
  const lines = value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
  if (lines.length === 0) throw new SettingsError('--from-env takes the name of a variable, and that one is not set.')
  return compileUserPattern(lines.map(escapePattern).join('|'), { ...flags, fixedStrings: false })
}

function chooseForm({ filesWithMatches, count }: SearchOptions): typeof formatLines {
  if (filesWithMatches) return formatPaths
  return count ? formatCounts : formatLines
}

// The code that reads records is slow to load, and a folder without an index does not need it. Hence these imports.

async function openIndexIfAny(archive: Archive, log: Terminal): Promise<ArchiveIndex | undefined> {
  if (!(await archive.kind(INDEX_FOLDER))) return undefined
  const { openIndex } = await import('../../../query/archive-index.js')
  return openIndex(archive, log.warning)
}

async function createTextFormatter(pattern: SearchPattern, hasContext: boolean): Promise<MatchFormatter> {
  if (!isForPeople()) return createGrepFormatter(pattern, hasContext)
  const { formatBuildLine } = await import('../../build-text.js')
  return createGroupingFormatter(pattern, hasContext, ({ record }) => record && formatBuildLine(record))
}

async function explainNoMatch(
  archive: Archive,
  index: ArchiveIndex | undefined,
  filters: Filters,
  fileCount: number,
  log: Terminal,
): Promise<void> {
  const files = formatCount(fileCount, 'file')
  if (!index) {
    log.info(`Nothing matches in the ${files} of ${archive.place}.`)
    return
  }
  const { explainEmptyAnswer } = await import('../../reading.js')
  const scope = hasFilters(filters) ? `the ${files} that the filters select` : files
  await explainEmptyAnswer({ snapshot: archive, index, filters, log }, `Nothing matches in ${scope}.`)
}

async function hasTinuousState(snapshot: Snapshot): Promise<boolean> {
  const kinds = await Promise.all(TINUOUS_STATE_FILES.map((name) => snapshot.kind(name)))
  return kinds.includes('file')
}
