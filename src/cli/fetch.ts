import { tmpdir } from 'node:os'
import { relative } from 'node:path'
import { archive } from '../archive/archive.js'
import { errorsOf, headline, warningsOf } from '../archive/report.js'
import { sameRepo } from '../config/values.js'
import type { Environment } from '../base/command.js'
import type { Config } from '../config/config.js'
import { SettingsError } from '../base/errors.js'
import { subjectsOf, type Overrides } from '../setup/feeds.js'
import { beginLifetime } from '../setup/lifetime.js'
import { openNetwork, type Credential } from '../setup/network.js'
import { privacyOf } from '../setup/privacy.js'
import { messageCleaner, redactorFor } from '../setup/redaction.js'
import { github } from '../sources/github/service.js'
import type { Service } from '../sources/service.js'
import { archiveToWrite } from './archive.js'
import { loadConfig, USUAL_FILES, type GlobalOptions } from './config-file.js'
import { parsePlace, type Place } from './place.js'
import { findProject } from './project.js'
import { environmentFor } from './remote-archive.js'
import { print, terminal } from './terminal.js'
import { findCredential, tokensIn, variableCredential } from './tokens.js'

export interface FetchOptions extends GlobalOptions, Overrides {
  sanitizeSecrets?: boolean
  state?: string
  repo?: string
  dryRun?: boolean
  allowPublic?: boolean
}

const IF_PUBLIC = 'Choose a private place, or pass --allow-public.'

/** Archives into --archive, or the current directory. Gives the exit status. */
export async function fetch(options: FetchOptions): Promise<number> {
  const { dryRun = false, sanitizeSecrets = true } = options
  const place = parsePlace(options.archive ?? '.')
  if (options.state !== undefined && place.type !== 'path')
    throw new SettingsError(`--state goes only with a directory, and ${place.text} is none.`)
  const env = await environmentFor(place, options)
  const { config, repo, underRepo } = await subjectOf(options, place, env)
  const credentials = new Map<Service, Credential>()
  for (const service of new Set([github, ...config.services.map((each) => each.service)])) {
    credentials.set(service, await findCredential(service, env))
  }
  const knownValues = [...tokensIn(env), ...[...credentials.values()].flatMap(({ token }) => token ?? [])]
  const clean = messageCleaner(knownValues)
  const log = terminal(options.logLevel, clean)
  const lifetime = beginLifetime(tmpdir())
  const network = openNetwork({
    ...lifetime,
    env,
    credentialFor: (service) => credentials.get(service) ?? variableCredential(service, env),
  })

  const seen = (name: string): Parameters<typeof privacyOf>[0] => ({ repo: name, github: network.github })
  const isGuarded = place.type === 'branch' && !options.allowPublic

  const report = await archive({
    ...(await subjectsOf(config, network, options, { repo, underRepo })),
    privacy: isGuarded ? privacyOf(seen(repo), seen(place.repo), IF_PUBLIC) : undefined,
    destination: await archiveToWrite(options, place.text, { config, dryRun, lifetime, env }),
    redactor: redactorFor(config.patterns, knownValues, sanitizeSecrets),
    maxAssetSize: config.maxAssetSize,
    scratch: lifetime.scratch,
    patience: network.patience,
    // What a dry run lists is its result.
    log: dryRun ? { ...log, info: (message) => void print(clean(message)) } : log,
    dryRun,
    tinuousState: options.state && relative(place.text, options.state),
  })

  for (const { rule, path, line } of report.findings) log.info(`Redacted ${rule} in ${path}:${line}`)
  for (const { build, reason } of report.problems) log.info(`Missing from ${build}: ${reason}`)
  log.info(headline(report, dryRun))
  for (const warning of warningsOf(report)) log.warning(warning)
  const errors = errorsOf(report)
  for (const error of errors) log.error(error)
  return lifetime.interrupted ? 130 : Number(errors.length > 0)
}

/** Whose builds to archive, by which config. */
async function subjectOf(
  options: FetchOptions,
  place: Place,
  env: Environment,
): Promise<{ config: Config; repo: string; underRepo: boolean }> {
  const here = await loadConfig(options.config)
  const project = (options.repo ?? here.repo) === undefined ? await findProject(env) : undefined
  // In a subfolder too, the project's own patterns must apply.
  const config = project ? await loadConfig(options.config, project.top) : here
  const repo = options.repo ?? config.repo ?? project?.repo
  if (!repo)
    throw new SettingsError(
      `No repository is named. Pass --repo OWNER/NAME, set repo in a config (${USUAL_FILES.join(', ')}), or run this in its clone.`,
    )
  // A repository's own branch gets the same paths as from the action.
  const own = [config.repo, project?.repo, place.type === 'branch' ? place.repo : undefined]
  return { config, repo, underRepo: !own.some((other) => sameRepo(repo, other)) }
}
