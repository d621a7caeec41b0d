import { tmpdir } from 'node:os'
import { archive } from '../archive/archive.js'
import { errorsOf, headline, warningsOf } from '../archive/report.js'
import { sameRepo } from '../config/values.js'
import { SettingsError } from '../base/errors.js'
import { openDirectory } from '../setup/directory.js'
import { feedsOf, selectionOf, type Overrides } from '../setup/feeds.js'
import { beginLifetime } from '../setup/lifetime.js'
import { openNetwork, type Credential } from '../setup/network.js'
import { messageCleaner, redactorFor } from '../setup/redaction.js'
import { github } from '../sources/github/service.js'
import type { Service } from '../sources/service.js'
import { loadConfig, USUAL_FILES, type GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { print, terminal } from './terminal.js'
import { findCredential, tokensIn, variableCredential } from './tokens.js'

export interface FetchOptions extends GlobalOptions, Overrides {
  sanitizeSecrets?: boolean
  state?: string
  repo?: string
  dryRun?: boolean
}

/** Archives into the current directory. Gives the exit status. */
export async function fetch(options: FetchOptions): Promise<number> {
  const { dryRun = false, sanitizeSecrets = true } = options
  const [env, config] = [await loadEnvironment(options.env), await loadConfig(options.config)]
  const repo = options.repo ?? config.repo
  if (!repo)
    throw new SettingsError(
      `No repository is named. Pass --repo OWNER/NAME, or set repo in a config (${USUAL_FILES.join(', ')}).`,
    )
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

  const report = await archive({
    repo,
    feeds: feedsOf(config, network, { repo, underRepo: !sameRepo(repo, config.repo) }),
    selection: await selectionOf(config, options, network, repo),
    destination: await openDirectory(process.cwd(), config, dryRun, process.env),
    redactor: redactorFor(config.patterns, knownValues, sanitizeSecrets),
    maxAssetSize: config.maxAssetSize,
    scratch: lifetime.scratch,
    patience: network.patience,
    // What a dry run lists is its result.
    log: dryRun ? { ...log, info: (message) => void print(clean(message)) } : log,
    dryRun,
    tinuousState: options.state,
  })

  for (const { rule, path, line } of report.findings) log.info(`Redacted ${rule} in ${path}:${line}`)
  for (const { build, reason } of report.problems) log.info(`Missing from ${build}: ${reason}`)
  log.info(headline(report, dryRun))
  for (const warning of warningsOf(report)) log.warning(warning)
  const errors = errorsOf(report)
  for (const error of errors) log.error(error)
  return lifetime.interrupted ? 130 : Number(errors.length > 0)
}
