import { tmpdir } from 'node:os'
import type { Environment } from '../../../base/command.js'
import { SettingsError } from '../../../base/errors.js'
import { once } from '../../../base/once.js'
import type { CommitStyle } from '../../../destinations/branch/commit-style.js'
import type { Filters } from '../../../query/filters.js'
import { SHORTEST_KNOWN_VALUE } from '../../../redact/known-values.js'
import { beginLifetime } from '../../../setup/lifetime.js'
import { createMessageCleaner, chooseRedactor } from '../../../setup/redaction.js'
import { copyArchives } from '../../../transfer/copy/copy.js'
import { createPathReader } from '../../../transfer/path-reader.js'
import { openArchiveToRead, openArchiveToWrite, findNearestArchive } from '../../archive.js'
import { loadConfig, type GlobalOptions } from '../../config-file.js'
import { loadEnvironment } from '../../environment.js'
import { EXIT_STATUS } from '../../exit-status.js'
import type { Place } from '../../place.js'
import { findProject } from '../../project.js'
import { listTemplates } from '../../templates.js'
import { createTerminal } from '../../terminal.js'
import { listEnvironmentSecrets } from '../../tokens.js'
import { findConfiguredRepo } from './configured-repo.js'
import { printCopyReport } from './output.js'
import { parseCopyPlaces } from './places.js'
import type { GitHubAccess, SourceArchive } from './privacy.js'

export interface CopyOptions extends Filters, CommitStyle {
  allowPublic?: boolean
  dryRun?: boolean
  /** The names of variables that hold secrets. */
  mask?: string[]
}

export async function runCopy(places: string[], copyOptions: CopyOptions, options: GlobalOptions): Promise<number> {
  const { allowPublic, dryRun = false, mask = [], commitMessage, commitAuthor, ...filters } = copyOptions
  const { from, to } = parseCopyPlaces(places)
  if (options.archive !== undefined) {
    throw new SettingsError('copy takes its places as arguments, and not from --archive.')
  }
  if (filters.since && filters.until && filters.until < filters.since) {
    throw new SettingsError('--until is earlier than --since, so nothing would be copied.')
  }

  const env = await loadEnvironment(options.env)
  // The command may run in a subfolder. The config at the top must still apply, for its secret patterns.
  const topFolder = findNearestArchive() ?? (await findProject(env))?.top
  const config = await loadConfig(options.config, topFolder)
  const knownValues = [...listEnvironmentSecrets(env), ...mask.flatMap((name) => readMaskedValues(name, env))]
  const log = createTerminal(options.logLevel, createMessageCleaner(knownValues), { verb: 'Copied', things: 'files' })
  const lifetime = beginLifetime(tmpdir())

  const sources: SourceArchive[] = []
  for (const place of from) sources.push({ ...(await openArchiveToRead(options, place.text)), parsedPlace: place })
  if (to.type === 'branch' && !allowPublic) {
    // The client for GitHub is slow to load, and only this check needs it.
    const { refuseToPublishPrivateLogs } = await import('./privacy.js')
    await refuseToPublishPrivateLogs(sources, to.repo, { env, lifetime, defaultRepo: config.repo })
  }

  const writeOptions = { ...options, commitMessage, commitAuthor }
  const destination = await openArchiveToWrite(writeOptions, to.text, { config, dryRun, lifetime })
  const report = await copyArchives({
    sources,
    destination,
    filters,
    dryRun,
    findConfiguredRepo,
    readPath: createPathReader(listTemplates(config)),
    redactor: chooseRedactor(config.patterns, knownValues, true),
    isTargetPublic: once(() => isPlacePublic(to, { env, lifetime })),
    signal: lifetime.signal,
    scratch: lifetime.scratch,
    progress: log.progress.bind(log),
  }).finally(() => (dryRun ? undefined : destination.close()))

  printCopyReport(log, report, { target: to.text, dryRun })
  if (lifetime.interrupted) {
    log.warning('Interrupted. Run the same command again to go on.')
    return EXIT_STATUS.interrupted
  }
  if (report.problems.length === 0) return EXIT_STATUS.ok
  if (!dryRun) log.error('All else was copied, except for the cursor. Fix these problems, and copy again.')
  return EXIT_STATUS.failure
}

/** Of the places that the command writes to, only a branch can be known to be public. */
async function isPlacePublic(place: Place, access: GitHubAccess): Promise<boolean> {
  if (place.type !== 'branch') return false
  const { mayBePublic } = await import('./privacy.js')
  return mayBePublic(place.repo, access)
}

/** Each line of the variable is a secret. */
function readMaskedValues(name: string, env: Environment): string[] {
  const lines = (env[name] ?? '').split('\n')
  const values = lines.map((line) => line.trim()).filter(Boolean)
  // The messages do not repeat the name, in case the secret itself was given.
  if (values.length === 0) {
    throw new SettingsError('--mask takes the name of a variable that holds the secret, and that one is not set.')
  }
  if (values.every((value) => value.length < SHORTEST_KNOWN_VALUE)) {
    throw new SettingsError(
      `--mask needs a value of ${SHORTEST_KNOWN_VALUE} characters or more. Give a shorter one a pattern in secrets.`,
    )
  }
  return values
}
