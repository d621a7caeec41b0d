import * as core from '@actions/core'
import { archive } from '../archive/archive.js'
import {
  describeResult,
  emptyReport,
  listErrors,
  listWarnings,
  sumUpReport,
  type RunReport,
} from '../archive/report.js'
import { getErrorMessage, Paused, SettingsError } from '../base/errors.js'
import { formatCount } from '../base/wording.js'
import { isSameRepo } from '../config/values.js'
import { encodeBasicCredentials } from '../destinations/branch/git.js'
import { SHORTEST_KNOWN_VALUE } from '../redact/known-values.js'
import { listBucketSecrets } from '../setup/bucket.js'
import { resolveWhatToArchive } from '../setup/feeds.js'
import { untilCutOff } from '../setup/lifetime.js'
import { openNetwork, type Network } from '../setup/network.js'
import { chooseRedactor, createMessageCleaner } from '../setup/redaction.js'
import type { GitHub } from '../sources/github/client.js'
import { githubService } from '../sources/github/service.js'
import { SERVICES } from '../sources/services.js'
import { loadConfig } from './config-source.js'
import { readAllTokens, readCredential, readJobCredential, readMaskedValues } from './credentials.js'
import { openDestination } from './destination.js'
import type { Inputs } from './inputs.js'
import { choosePrivacyGuard } from './privacy.js'
import type { Startup } from './startup.js'
import { createStepLog, type StepLog } from './step-log.js'
import { renderSummary } from './summary.js'

/** Runs the archiver, and tells the runner how it went. Secrets are masked first, so that no error can show one. */
export async function runStep(pendingStartup: Promise<Startup>): Promise<void> {
  const maskedValues = readMaskedValues()
  const knownValues = maskSecrets(maskedValues)
  const clean = createMessageCleaner(knownValues)
  const log = createStepLog(clean)
  warnOfShortValues(maskedValues, log)

  try {
    const startup = await pendingStartup
    const { lifetime } = startup
    const report = await untilCutOff(runArchiver(startup, knownValues, log), lifetime).catch((error: unknown) => {
      // A rate limit can pause the run early, as while the config is fetched. That does not fail the step.
      if (!(error instanceof Paused)) throw error
      return emptyReport([{ title: 'GitHub', paused: error.message, isInterrupted: lifetime.interrupted }])
    })
    await publishReport(report, startup.inputs, log, clean)
  } catch (error) {
    // A `SettingsError` may list several problems, one on each line.
    const messages = error instanceof SettingsError ? error.message.split('\n') : [getErrorMessage(error)]
    for (const message of messages) log.error(message)
  }
}

/** Tells the runner to hide our secrets in its log. Returns those that are long enough for the redactor to look for. */
function maskSecrets(maskedValues: string[]): string[] {
  const tokens = readAllTokens(SERVICES)
  const secrets = [...tokens, ...maskedValues, ...listBucketSecrets(process.env)]
  const knownValues = secrets.filter((value) => value.length >= SHORTEST_KNOWN_VALUE)
  // git sends a token in base64, as part of an Authorization header.
  const encodedTokens = tokens.map(encodeBasicCredentials)
  for (const value of new Set([...knownValues, ...encodedTokens])) core.setSecret(value)
  return knownValues
}

function warnOfShortValues(maskedValues: string[], log: StepLog): void {
  const tooShort = maskedValues.filter((value) => value.length < SHORTEST_KNOWN_VALUE)
  if (tooShort.length === 0) return
  log.warning(
    `The mask input has ${formatCount(tooShort.length, 'value')} of under ${SHORTEST_KNOWN_VALUE} characters, which will not be redacted.`,
  )
}

async function runArchiver(startup: Startup, knownValues: string[], log: StepLog): Promise<RunReport> {
  const { inputs, context } = startup
  const { signal, deadline, scratch } = startup.lifetime
  const network = openNetwork({ env: process.env, signal, deadline, credentialFor: readCredential })
  const ownGithub = connectWithJobToken(network)
  const config = await loadConfig(inputs, context, ownGithub, log.warning)
  const repo = inputs.repository ?? config.repo ?? context.repo
  const isOwnRepo = isSameRepo(repo, context.repo)

  const overrides = { since: inputs.since, until: inputs.until, commit: inputs.commit, isManual: context.isManual }
  const whatToArchive = await resolveWhatToArchive(config, network, overrides, {
    repo,
    underRepo: !isOwnRepo,
    ownWorkflow: isOwnRepo ? context.workflow : undefined,
  })
  const setup = { ...startup, config, network, ownGithub, repo, log }
  return archive({
    ...whatToArchive,
    privacy: choosePrivacyGuard(setup),
    destination: await openDestination(setup),
    redactor: chooseRedactor(config.patterns, knownValues, inputs.sanitize),
    maxAssetSize: config.maxAssetSize,
    scratch,
    timeBudget: network.timeBudget,
    log,
    dryRun: inputs.dryRun,
  })
}

/**
 * If the job's token also reads the builds, the client is shared, so that the token's quota is counted in one place.
 */
function connectWithJobToken(network: Network): GitHub {
  const jobCredential = readJobCredential()
  if (!jobCredential || jobCredential.token === readCredential(githubService).token) return network.github
  return network.githubAs(jobCredential)
}

/** Sets the step's outputs, logs the result, and writes the job summary. */
async function publishReport(
  report: RunReport,
  { dryRun }: Inputs,
  log: StepLog,
  clean: (message: string) => string,
): Promise<void> {
  const outputs = {
    ...sumUpReport(report),
    commit: report.receipt?.commit ?? '',
    'artifact-id': report.receipt?.artifactId ?? '',
  }
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)

  log.info(describeResult(report, dryRun))
  for (const warning of listWarnings(report)) log.warning(warning)
  for (const error of listErrors(report)) log.error(error)

  if (process.env.GITHUB_STEP_SUMMARY) {
    const summary = renderSummary(report, dryRun, clean)
    await core.summary.addRaw(summary).write()
  }
}
