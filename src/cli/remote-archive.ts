import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SettingsError } from '../base/errors.js'
import { branchDestination } from '../destinations/branch/branch.js'
import { branchSnapshot, type RemoteSettings } from '../destinations/branch/remote.js'
import { DEFAULT_PATIENCE } from '../http/retry.js'
import type { Destination, Snapshot } from '../model/destination.js'
import type { Lifetime } from '../setup/lifetime.js'
import { github } from '../sources/github/service.js'
import type { GlobalOptions } from './config-file.js'
import { loadEnvironment, serverUrlIn } from './environment.js'
import type { Place } from './place.js'
import { findCredential } from './tokens.js'

type Span = Pick<Lifetime, 'signal' | 'deadline' | 'scratch'>

export async function remoteSnapshot(place: Place, options: GlobalOptions): Promise<Snapshot> {
  if (place.type !== 'branch') return (await remoteDestination(place, options)).open()
  return branchSnapshot(await branchSettings(place, options, untilExit(), 'read'))
}

export async function remoteDestination(
  place: Place,
  options: GlobalOptions,
  span = untilExit(),
): Promise<Destination> {
  if (place.type !== 'branch') throw new SettingsError(`${place.text}: buckets are not supported.`)
  const settings = await branchSettings(place, options, span, 'write')
  if (!settings.token) throw new SettingsError(`Writing to ${place.text} needs a token. ${settings.advice}`)
  return branchDestination(settings)
}

async function branchSettings(
  { repo, branch, text }: Place & { type: 'branch' },
  options: GlobalOptions,
  { signal, deadline, scratch }: Span,
  access: 'read' | 'write',
): Promise<RemoteSettings> {
  const env = await loadEnvironment(options.env)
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
  const scratch = mkdtempSync(join(tmpdir(), 'ci-archiver-'))
  process.on('exit', () => {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (!process.listeners(signal).includes(exitUnlessHandled)) process.on(signal, exitUnlessHandled)
  }
  return { scratch, signal: new AbortController().signal, deadline: Infinity }
}

/** Left to itself, a signal would end the process with no `exit` event. */
function exitUnlessHandled(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) === 1) process.exit(130)
}
