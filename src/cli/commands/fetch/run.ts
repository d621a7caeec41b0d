/** Archives into --archive, or else into the current directory. */

import { tmpdir } from 'node:os'
import { relative } from 'node:path'
import { archive } from '../../../archive/archive.js'
import { describeResult, listErrors, listWarnings, type RunReport } from '../../../archive/report.js'
import type { Environment } from '../../../base/command.js'
import { SettingsError } from '../../../base/errors.js'
import type { Config } from '../../../config/config.js'
import { isSameRepo } from '../../../config/values.js'
import type { CommitStyle } from '../../../destinations/branch/commit-style.js'
import type { Privacy } from '../../../model/run.js'
import { resolveWhatToArchive } from '../../../setup/feeds.js'
import { beginLifetime, untilCutOff } from '../../../setup/lifetime.js'
import { openNetwork, type Credential, type Network } from '../../../setup/network.js'
import { createPrivacyGuard } from '../../../setup/privacy.js'
import { createMessageCleaner, chooseRedactor } from '../../../setup/redaction.js'
import type { Overrides } from '../../../setup/selection.js'
import { githubService } from '../../../sources/github/service.js'
import type { Service } from '../../../sources/service.js'
import { openArchiveToWrite } from '../../archive.js'
import { getNamedArchive, loadConfig, DEFAULT_CONFIG_FILES, type GlobalOptions } from '../../config-file.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { parsePlace, type Place } from '../../place.js'
import { findProject } from '../../project.js'
import { loadEnvironmentForPlace } from '../../remote-archive.js'
import { print, createTerminal, type Terminal } from '../../terminal.js'
import { findCredential, listEnvironmentSecrets, findCredentialInEnvironment } from '../../tokens.js'

export interface FetchOptions extends GlobalOptions, Overrides, CommitStyle {
  sanitizeSecrets?: boolean
  state?: string
  repo?: string
  dryRun?: boolean
  allowPublic?: boolean
}

export async function runFetch(options: FetchOptions): Promise<number> {
  const { dryRun = false, sanitizeSecrets = true } = options
  const place = parsePlace(getNamedArchive(options) ?? '.')
  if (options.state !== undefined && place.type !== 'path') {
    throw new SettingsError(`--state goes only with a directory, and ${place.text} is none.`)
  }
  const env = await loadEnvironmentForPlace(place, options)
  const { config, repo, underRepo } = await findRepoAndConfig(options, place, env)

  const credentials = await findCredentials(config, env)
  const tokens = [...credentials.values()].map(({ token }) => token).filter((token) => token !== undefined)
  const knownValues = [...listEnvironmentSecrets(env), ...tokens]
  const clean = createMessageCleaner(knownValues)
  const log = createTerminal(options.logLevel, clean)
  // What a dry run lists is its result, so that goes to standard output.
  const dryRunLog = { ...log, info: (message: string): void => void print(clean(message)) }

  log.waitingFor(`Looking for new builds of ${repo}`)
  const lifetime = beginLifetime(tmpdir())
  const network = openNetwork({
    ...lifetime,
    env,
    credentialFor: (service) => credentials.get(service) ?? findCredentialInEnvironment(service, env),
  })
  const archiving = archive({
    ...(await resolveWhatToArchive(config, network, { ...options, isManual: true }, { repo, underRepo })),
    privacy: options.allowPublic ? undefined : guardPrivateBuilds(network, repo, place),
    destination: await openArchiveToWrite(options, place.text, { config, dryRun, lifetime, env }),
    redactor: chooseRedactor(config.patterns, knownValues, sanitizeSecrets),
    maxAssetSize: config.maxAssetSize,
    scratch: lifetime.scratch,
    timeBudget: network.timeBudget,
    log: dryRun ? dryRunLog : log,
    dryRun,
    tinuousState: options.state && relative(place.text, options.state),
  })
  const report = await untilCutOff(archiving, lifetime)

  printReport(log, report, dryRun)
  if (lifetime.interrupted) return EXIT_STATUS.interrupted
  return listErrors(report).length > 0 ? EXIT_STATUS.failure : EXIT_STATUS.ok
}

/** `underRepo` says whether the default paths begin with the repository's name. */
async function findRepoAndConfig(
  options: FetchOptions,
  place: Place,
  env: Environment,
): Promise<{ config: Config; repo: string; underRepo: boolean }> {
  const configHere = await loadConfig(options.config)
  const foundProject = configHere.repo === undefined ? await findProject(env) : undefined
  const isOtherRepo = options.repo !== undefined && !isSameRepo(options.repo, foundProject?.repo)
  const project = isOtherRepo ? undefined : foundProject
  // The command may run in a subfolder. The config at the top of the clone must still apply, for its secret patterns.
  const config = project ? await loadConfig(options.config, project.top) : configHere

  const repo = options.repo ?? config.repo ?? project?.repo
  if (!repo) {
    throw new SettingsError(
      `No repository is named. Pass --repo OWNER/NAME, set repo in a config (${DEFAULT_CONFIG_FILES.join(', ')}), or run this in its clone.`,
    )
  }
  // As in the action, the paths leave out the repository's name if the archive is that repository's own: if the config,
  // the clone or the target branch belongs to it.
  const cloneRepo = options.repo === undefined ? project?.repo : undefined
  const ownRepos = [config.repo, cloneRepo, place.type === 'branch' ? place.repo : undefined]
  return { config, repo, underRepo: !ownRepos.some((own) => isSameRepo(repo, own)) }
}

/** GitHub's token is looked for in any case, as the repository is there whichever service builds it. */
async function findCredentials(config: Config, env: Environment): Promise<Map<Service, Credential>> {
  const credentials = new Map<Service, Credential>()
  for (const service of new Set([githubService, ...config.services.map((each) => each.service)])) {
    credentials.set(service, await findCredential(service, env))
  }
  return credentials
}

/** Of the places that the command writes to, only a branch can be known to be public. */
function guardPrivateBuilds(network: Network, repo: string, place: Place): Privacy | undefined {
  if (place.type !== 'branch') return undefined
  const builds = { repo, github: network.github }
  const destination = { repo: place.repo, github: network.github }
  return createPrivacyGuard(builds, destination, 'Choose a private place, or pass --allow-public.')
}

function printReport(log: Terminal, report: RunReport, dryRun: boolean): void {
  for (const { rule, path, line } of report.findings) log.info(`Redacted ${rule} in ${path}:${line}`)
  for (const { build, reason } of report.problems) log.info(`Missing from ${build}: ${reason}`)
  log.info(describeResult(report, dryRun))
  for (const warning of listWarnings(report)) log.warning(warning)
  for (const error of listErrors(report)) log.error(error)
}
