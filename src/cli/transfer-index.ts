import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { SettingsError } from '../base/errors.js'
import { count } from '../base/wording.js'
import { parseConfig, type Config } from '../config/config.js'
import { beginLifetime } from '../setup/lifetime.js'
import { messageCleaner } from '../setup/redaction.js'
import { fitter } from '../transfer/fit.js'
import { indexArchive } from '../transfer/index/indexing.js'
import { archiveToRead, archiveToWrite, nearestArchive, type Archive } from './archive.js'
import { loadConfig, USUAL_FILES, type GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { parsePlace } from './place.js'
import { findProject } from './project.js'
import { terminal } from './terminal.js'
import { tokensIn } from './tokens.js'
import { templatesOf } from './transfer-templates.js'

const STRAYS_NAMED = 100

/** Gives the exit status. */
export async function index(options: GlobalOptions & { repo?: string }): Promise<number> {
  const place = parsePlace(options.archive ?? nearestArchive() ?? '.')
  const archive = await archiveToRead(options, place.text)
  const env = await loadEnvironment(options.env)
  const project = await findProject(env)
  const config =
    (options.config === undefined ? await configIn(archive) : undefined) ??
    (await loadConfig(options.config, project?.top))
  const repo = options.repo ?? config.repo ?? (place.type === 'branch' ? place.repo : project?.repo)
  if (!repo) {
    throw new SettingsError(
      `No repository is named. Pass --repo OWNER/NAME, or set repo in a config (${USUAL_FILES.join(', ')}).`,
    )
  }
  const log = terminal(options.logLevel, messageCleaner(tokensIn(env)), { verb: 'Read', things: 'files' })
  const lifetime = beginLifetime(tmpdir())
  const destination = await archiveToWrite(options, place.text, { config, lifetime })
  const progress = (done: number, total: number): void => {
    log.progress(done, total)
  }
  const transfer = { fit: fitter(templatesOf(config), repo), signal: lifetime.signal, progress }
  const report = await indexArchive(transfer, destination, repo).finally(() => destination.close())

  const { builds, files, absent, undated, strays, problems } = report
  for (const [at, path] of strays.entries()) log[at < STRAYS_NAMED ? 'info' : 'debug'](`Fits no template: ${path}`)
  log.info(
    `Indexed ${count(files, 'file')} of ${count(builds, 'build')} in ${place.type === 'path' ? resolve(place.text) : place.text}.`,
  )
  if (strays.length > 0) {
    const rest = strays.length > STRAYS_NAMED ? ' "-l debug" names them all.' : ''
    log.warning(
      `No template fits ${count(strays.length, 'file')}. If an older config wrote them, run index again with --config.${rest}`,
    )
  }
  if (absent > 0)
    log.warning(
      `git-annex keeps the content of ${count(absent, 'file')} elsewhere. For their hashes, get it and run index again.`,
    )
  if (undated > 0) log.warning(`No path or log gives the day of ${count(undated, 'build')}, so it is an estimate.`)
  for (const problem of problems) log.error(problem)
  if (lifetime.interrupted) log.warning('Interrupted. Run index again to go on.')
  return lifetime.interrupted ? 130 : Number(problems.length > 0)
}

/** tinuous's archives usually hold the config that wrote them. */
async function configIn(archive: Archive): Promise<Config | undefined> {
  for (const name of USUAL_FILES) {
    const bytes = await archive.read(name)
    if (bytes) return parseConfig(String(bytes), `${archive.place}/${name}`)
  }
  return undefined
}
