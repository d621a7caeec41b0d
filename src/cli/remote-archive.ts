import { tmpdir } from 'node:os'
import type { Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'
import { branchDestination } from '../destinations/branch/branch.js'
import { branchSnapshot, type RemoteSettings } from '../destinations/branch/remote.js'
import { DEFAULT_PATIENCE } from '../http/retry.js'
import type { Destination, Snapshot } from '../model/destination.js'
import type { Lifetime } from '../setup/lifetime.js'
import { openBucket, withAwsProfile } from '../setup/bucket.js'
import { openNetwork } from '../setup/network.js'
import { makeScratch } from '../setup/scratch.js'
import { github } from '../sources/github/service.js'
import type { GlobalOptions } from './config-file.js'
import { loadEnvironment, serverUrlIn } from './environment.js'
import type { Place } from './place.js'
import { terminal } from './terminal.js'
import { findCredential, variableCredential } from './tokens.js'

type Span = Pick<Lifetime, 'signal' | 'deadline' | 'scratch'>

export interface Access {
  dryRun?: boolean
  /** Default: one that ends with the process. */
  lifetime?: Span
  /** Default: what `environmentFor` gives. */
  env?: Environment
}

/** With the key of the `aws` program's profile, if the place needs it. */
export async function environmentFor(place: Place, options: GlobalOptions): Promise<Environment> {
  return withAwsProfile(place.text, await loadEnvironment(options.env))
}

export async function remoteSnapshot(place: Place, options: GlobalOptions): Promise<Snapshot> {
  if (place.type !== 'branch') return (await remoteDestination(place, options, { dryRun: true })).open()
  return branchSnapshot(await branchSettings(place, await environmentFor(place, options), untilExit(), 'read'))
}

export async function remoteDestination(place: Place, options: GlobalOptions, access: Access): Promise<Destination> {
  const { dryRun = false, lifetime = untilExit(), env = await environmentFor(place, options) } = access
  if (place.type !== 'branch') {
    const network = openNetwork({ ...lifetime, env, credentialFor: (service) => variableCredential(service, env) })
    return openBucket(place.text, { env, network, dryRun, notice: terminal(options.logLevel).warning })
  }
  const settings = await branchSettings(place, env, lifetime, 'write')
  if (!settings.token) throw new SettingsError(`Writing to ${place.text} needs a token. ${settings.advice}`)
  return branchDestination(settings)
}

async function branchSettings(
  { repo, branch, text }: Place & { type: 'branch' },
  env: Environment,
  { signal, deadline, scratch }: Span,
  access: 'read' | 'write',
): Promise<RemoteSettings> {
  const { token, origin } = await findCredential(github, env)
  return {
    repo,
    branch,
    token,
    advice: `${token ? 'Check' : 'Set'} ${origin}, which needs "contents: ${access}" there.`,
    namedBy: `${text} and ${origin}`,
    serverUrl: serverUrlIn(env),
    env,
    scratch,
    patience: { ...DEFAULT_PATIENCE, signal, deadline },
  }
}

/** For a command that has nothing to finish when it is interrupted, or that sees to that itself. */
function untilExit(): Span {
  const scratch = makeScratch(tmpdir())
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (!process.listeners(signal).includes(exitUnlessHandled)) process.on(signal, exitUnlessHandled)
  }
  return { scratch, signal: new AbortController().signal, deadline: Infinity }
}

/** Left to itself, a signal would end the process with no `exit` event. */
function exitUnlessHandled(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) === 1) process.exit(130)
}
