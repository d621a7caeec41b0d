import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { SettingsError } from '../../../base/errors.js'
import { formatCount } from '../../../base/wording.js'
import { parseConfig, type Config } from '../../../config/config.js'
import type { CommitStyle } from '../../../destinations/branch/commit-style.js'
import { beginLifetime } from '../../../setup/lifetime.js'
import { createMessageCleaner } from '../../../setup/redaction.js'
import { indexArchive, type IndexReport } from '../../../transfer/index/indexing.js'
import { createPathReader } from '../../../transfer/path-reader.js'
import { openArchiveToRead, openArchiveToWrite, findNearestArchive, type Archive } from '../../archive.js'
import { getNamedArchive, loadConfig, DEFAULT_CONFIG_FILES, type GlobalOptions } from '../../config-file.js'
import { loadEnvironment } from '../../environment.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { parsePlace } from '../../place.js'
import { findProject } from '../../project.js'
import { listTemplates } from '../../templates.js'
import { createTerminal, type Terminal } from '../../terminal.js'
import { listEnvironmentSecrets } from '../../tokens.js'

const MAX_UNMATCHED_NAMED = 3

export async function runIndex(options: GlobalOptions & CommitStyle & { repo?: string }): Promise<number> {
  const place = parsePlace(getNamedArchive(options) ?? findNearestArchive() ?? '.')
  const archive = await openArchiveToRead(options, place.text)
  const env = await loadEnvironment(options.env)
  const project = await findProject(env)
  const archivedConfig = options.config === undefined ? await readArchivedConfig(archive) : undefined
  const config = archivedConfig ?? (await loadConfig(options.config, project?.top))
  const repo = options.repo ?? config.repo ?? (place.type === 'branch' ? place.repo : project?.repo)
  if (!repo) {
    throw new SettingsError(
      `No repository is named. Pass --repo OWNER/NAME, or set repo in a config (${DEFAULT_CONFIG_FILES.join(', ')}).`,
    )
  }

  const log = createTerminal(options.logLevel, createMessageCleaner(listEnvironmentSecrets(env)), {
    verb: 'Read',
    things: 'files',
  })
  const lifetime = beginLifetime(tmpdir())
  const destination = await openArchiveToWrite(options, place.text, { config, lifetime })
  const transfer = {
    readPath: createPathReader(listTemplates(config), repo),
    signal: lifetime.signal,
    progress: log.progress.bind(log),
  }
  const report = await indexArchive(transfer, destination, repo).finally(() => destination.close())

  printReport(log, report, place.type === 'path' ? resolve(place.text) : place.text)
  if (lifetime.interrupted) {
    log.warning('Interrupted. Run index again to go on.')
    return EXIT_STATUS.interrupted
  }
  return report.problems.length > 0 ? EXIT_STATUS.failure : EXIT_STATUS.ok
}

/** tinuous's archives usually hold the config that wrote them. */
async function readArchivedConfig(archive: Archive): Promise<Config | undefined> {
  for (const name of DEFAULT_CONFIG_FILES) {
    const bytes = await archive.read(name)
    if (bytes) return parseConfig(String(bytes), `${archive.place}/${name}`)
  }
  return undefined
}

function printReport(log: Terminal, report: IndexReport, place: string): void {
  const { builds, files, absent, undated, unmatched, problems } = report
  for (const path of unmatched) log.debug(`Fits no template: ${path}`)
  log.info(`Indexed ${formatCount(files, 'file')} of ${formatCount(builds, 'build')} in ${place}.`)

  if (unmatched.length > 0) {
    const examples = unmatched.slice(0, MAX_UNMATCHED_NAMED).join(', ')
    const hint = unmatched.length > MAX_UNMATCHED_NAMED ? ' "-l debug" names them all.' : ''
    log.warning(
      `No template fits ${formatCount(unmatched.length, 'file')}, such as ${examples}. If an older config wrote them, run index again with --config.${hint}`,
    )
  }
  if (absent > 0) {
    log.warning(
      `git-annex keeps the content of ${formatCount(absent, 'file')} elsewhere. For their hashes, get it and run index again.`,
    )
  }
  if (undated > 0) {
    log.warning(`No path or log gives the day of ${formatCount(undated, 'build')}, so it is an estimate.`)
  }
  for (const problem of problems) log.error(problem)
}
