/** Opens an archive on a branch or in a bucket, with the user's credentials. */

import { tmpdir } from 'node:os'
import type { Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'
import { createBranchDestination } from '../destinations/branch/branch.js'
import type { CommitStyle } from '../destinations/branch/commit-style.js'
import { openBranchSnapshot, type RemoteSettings } from '../destinations/branch/remote.js'
import { DEFAULT_TIME_BUDGET } from '../http/retry.js'
import type { Destination, Snapshot } from '../model/destination.js'
import { abortLater, STORING_PERIOD_AFTER_SIGTERM, type Lifetime } from '../setup/lifetime.js'
import { withAwsProfile } from '../setup/aws-profile.js'
import { openBucket } from '../setup/bucket.js'
import { openNetwork } from '../setup/network.js'
import { makeScratch } from '../setup/scratch.js'
import { findServerUrl } from '../sources/github/server.js'
import { githubService } from '../sources/github/service.js'
import type { GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { EXIT_STATUS } from './exit-status.js'
import type { BranchPlace, Place } from './place.js'
import { createTerminal } from './terminal.js'
import { findCredential, findCredentialInEnvironment } from './tokens.js'

type AccessLifetime = Pick<Lifetime, 'signal' | 'cutOff' | 'deadline' | 'scratch'>

/** Stops git for a command that handles SIGTERM itself, and is still reading a branch long after it. */
const readingCutOff = new AbortController()

export interface RemoteAccess {
  dryRun?: boolean
  /** Default: one that ends with the process. */
  lifetime?: AccessLifetime
  /** Default: what `loadEnvironmentForPlace` returns. */
  env?: Environment
}

/** Loads the environment. If the place is on S3 and no key is set, it adds the key of the `aws` program's profile. */
export async function loadEnvironmentForPlace(place: Place, options: GlobalOptions): Promise<Environment> {
  return withAwsProfile(place.text, await loadEnvironment(options.env))
}

export async function openRemoteSnapshot(place: Place, options: GlobalOptions): Promise<Snapshot> {
  if (place.type !== 'branch') {
    // A bucket is read through a destination, which in a dry run writes nothing.
    const bucket = await openRemoteDestination(place, options, { dryRun: true })
    return bucket.open()
  }
  const env = await loadEnvironmentForPlace(place, options)
  const settings = await buildBranchSettings(place, env, createProcessLifetime(), 'read')
  return openBranchSnapshot(settings)
}

export async function openRemoteDestination(
  place: Place,
  options: GlobalOptions & CommitStyle,
  access: RemoteAccess,
): Promise<Destination> {
  const dryRun = access.dryRun ?? false
  const lifetime = access.lifetime ?? createProcessLifetime()
  const env = access.env ?? (await loadEnvironmentForPlace(place, options))
  if (place.type !== 'branch') {
    const network = openNetwork({
      ...lifetime,
      env,
      credentialFor: (service) => findCredentialInEnvironment(service, env),
    })
    return openBucket(place.text, { env, network, dryRun, notice: createTerminal(options.logLevel).warning })
  }
  const settings = await buildBranchSettings(place, env, lifetime, 'write')
  if (!settings.token) throw new SettingsError(`Writing to ${place.text} needs a token. ${settings.advice}`)
  const { commitMessage, commitAuthor } = options
  return createBranchDestination({ ...settings, commitMessage, commitAuthor })
}

async function buildBranchSettings(
  { repo, branch, text }: BranchPlace,
  env: Environment,
  { cutOff, deadline, scratch }: AccessLifetime,
  permission: 'read' | 'write',
): Promise<RemoteSettings> {
  const serverUrl = findServerUrl(env)
  const { token, origin } = await findCredential(githubService, env, serverUrl)
  return {
    repo,
    branch,
    token,
    advice: `${token ? 'Check' : 'Set'} ${origin}, which needs "contents: ${permission}" there.`,
    namedBy: `${text} and ${origin}`,
    serverUrl,
    env,
    scratch,
    timeBudget: { ...DEFAULT_TIME_BUDGET, deadline },
    cutOff,
  }
}

/** A lifetime with no deadline, for a command that has nothing to finish on Ctrl-C, or that handles Ctrl-C itself. */
function createProcessLifetime(): AccessLifetime {
  const scratch = makeScratch(tmpdir())
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (!process.listeners(signal).includes(exitUnlessHandled)) process.on(signal, exitUnlessHandled)
  }
  return { scratch, signal: new AbortController().signal, cutOff: readingCutOff.signal, deadline: Infinity }
}

/** A signal that nobody handles ends the process with no `exit` event, which would leave the scratch folder behind. */
function exitUnlessHandled(signal: NodeJS.Signals): void {
  const isOnlyListener = process.listenerCount(signal) === 1
  if (isOnlyListener) process.exit(EXIT_STATUS.interrupted)
  if (signal === 'SIGTERM') abortLater(readingCutOff, STORING_PERIOD_AFTER_SIGTERM, 'the run was interrupted')
}
