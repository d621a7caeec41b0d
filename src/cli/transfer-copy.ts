import { existsSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve, sep } from 'node:path'
import type { Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'
import { count, size } from '../base/wording.js'
import type { Filters } from '../query/filters.js'
import { SHORTEST_KNOWN_VALUE } from '../redact/known-values.js'
import { beginLifetime } from '../setup/lifetime.js'
import { messageCleaner, redactorFor } from '../setup/redaction.js'
import { copyArchives } from '../transfer/copy/copying.js'
import { fitter } from '../transfer/fit.js'
import { archiveToRead, archiveToWrite, nearestArchive } from './archive.js'
import { loadConfig, type GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { parsePlace, type Place } from './place.js'
import { findProject } from './project.js'
import { terminal } from './terminal.js'
import { tokensIn } from './tokens.js'
import { templatesOf } from './transfer-templates.js'

export interface CopyOptions extends Filters {
  allowPublic?: boolean
  /** The names of variables that hold secrets. */
  mask?: string[]
}

/** Gives the exit status. */
export async function copy(
  given: string[],
  { allowPublic, mask = [], ...filters }: CopyOptions,
  options: GlobalOptions,
): Promise<number> {
  const from = given.map(parsePlace)
  const to = from.pop()
  if (!to || from.length === 0) throw new SettingsError('copy needs two places or more: ci-archiver copy FROM... TO.')
  if (options.archive !== undefined)
    throw new SettingsError('copy takes its places as arguments, and not from --archive.')
  if (filters.since && filters.until && filters.until < filters.since)
    throw new SettingsError('--until is earlier than --since, so nothing would be copied.')
  const outer = from.find((place) => addressOf(to).startsWith(addressOf(place)))
  if (outer)
    throw new SettingsError(`${to.text} is ${outer.text} or lies inside it, and copy never changes its source.`)

  const env = await loadEnvironment(options.env)
  // In a subfolder too, the project's own patterns must apply.
  const config = await loadConfig(options.config, nearestArchive() ?? (await findProject(env))?.top)
  const knownValues = [...tokensIn(env), ...mask.flatMap((name) => secretsIn(name, env))]
  const log = terminal(options.logLevel, messageCleaner(knownValues), { verb: 'Copied', things: 'files' })
  const lifetime = beginLifetime(tmpdir())
  const sources = []
  for (const place of from) sources.push({ ...(await archiveToRead(options, place.text)), at: place })
  if (to.type === 'branch' && !allowPublic) {
    const { refusePublishing } = await import('./transfer-privacy.js')
    await refusePublishing(sources, to, env, lifetime)
  }
  const destination = await archiveToWrite(options, to.text, { config, lifetime })
  const { builds, files, bytes, redactions, problems } = await copyArchives({
    ...{ sources, destination, filters, signal: lifetime.signal, scratch: lifetime.scratch },
    fit: fitter(templatesOf(config)),
    redactor: redactorFor(config.patterns, knownValues, true),
    progress(done, total) {
      log.progress(done, total)
    },
  }).finally(() => destination.close())

  log.info(`Copied ${count(builds, 'build')} (${count(files, 'file')}, ${size(bytes)}) to ${to.text}.`)
  if (redactions > 0) log.info(`Redacted ${count(redactions, 'secret')} that the source still holds.`)
  for (const problem of problems) log.error(problem)
  if (lifetime.interrupted) log.warning('Interrupted. Run the same command again to go on.')
  else if (problems.length > 0) log.error('All else was copied, but for the cursor. Mend the source, and copy again.')
  return lifetime.interrupted ? 130 : Number(problems.length > 0)
}

function secretsIn(name: string, env: Environment): string[] {
  const values = (env[name] ?? '').split('\n').flatMap((line) => line.trim() || [])
  // The name is not repeated, in case the secret itself was given.
  if (values.length === 0)
    throw new SettingsError('--mask takes the name of a variable that holds the secret, and that one is not set.')
  if (values.every((value) => value.length < SHORTEST_KNOWN_VALUE))
    throw new SettingsError(
      `--mask needs a value of ${SHORTEST_KNOWN_VALUE} characters or more. Give a shorter one a pattern in secrets.`,
    )
  return values
}

/** A spelling that starts with that of each place around it. */
function addressOf(place: Place): string {
  if (place.type === 'branch') return `${place.repo.toLowerCase()}#${place.branch}\n`
  return place.type === 'bucket' ? place.text.replace(/\/*$/, '/') : join(realPath(resolve(place.text)), sep)
}

const realPath = (path: string): string =>
  existsSync(path) || dirname(path) === path ? realpathSync(path) : join(realPath(dirname(path)), basename(path))
