import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runCommand, streamCommand, type CommandOptions, type Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import { SECOND } from '../../base/time.js'

export interface Remote {
  url: string
  token?: string
}

/** A temporary bare repository that holds only what it has asked the remote for. */
export interface Git {
  readonly folder: string
  local(args: string[], input?: CommandOptions['input']): Promise<Buffer>
  stream: (args: string[], input: CommandOptions['input']) => AsyncGenerator<Buffer, undefined>
  /** For the commands that talk to `origin`. No other knows its address, so git cannot fetch behind our back. */
  online(args: string[], input?: string): Promise<Buffer>
  /** The bytes of its packs. */
  size(): number
  /** Starts again with an empty repository. */
  reset(): void
}

/** Without these, git holds a large file in memory whole. */
export const LITTLE_MEMORY = {
  'core.bigFileThreshold': '1m',
  'core.packedGitLimit': '64m',
  'core.packedGitWindowSize': '16m',
}

const SETTINGS = {
  ...LITTLE_MEMORY,
  // Twice as fast as the default, for a tenth more bytes.
  'core.compression': '3',
  // Nothing is checked out here, and old folders may have names that Windows forbids.
  'core.protectNTFS': 'false',
  'core.fsync': 'none',
  'fastimport.unpackLimit': '0',
  'fetch.negotiationAlgorithm': 'noop',
  'gc.auto': '0',
  'maintenance.auto': 'false',
  // A push would otherwise send a file again that has only moved.
  'pack.useSparse': 'false',
  'pack.window': '0',
  'protocol.version': '2',
  // A redirect would take the token along.
  'http.followRedirects': 'false',
  // A larger push costs one more round trip.
  'http.postBuffer': '32m',
  'http.lowSpeedLimit': '1',
  'http.lowSpeedTime': '120',
}

/** Only a fetch gets these. With them, any other command would fetch each tree that it finds missing. */
const PARTIAL: [string, string][] = [
  ['remote.origin.promisor', 'true'],
  ['remote.origin.partialCloneFilter', 'tree:0'],
]

export const basicCredentials = (token: string): string => Buffer.from(`x-access-token:${token}`).toString('base64')

export async function createGit(scratch: string, remote: Remote, outer: Environment): Promise<Git> {
  const [network] = await Promise.all([networkSettings(scratch, outer), checkVersion(outer)])
  const noConfig = join(scratch, 'empty.gitconfig')
  writeFileSync(noConfig, '')
  const inherited = Object.entries(outer).filter(
    ([name]) => !/^(?:GIT_(?!SSL_|EXEC_PATH|PROXY_SSL)|INPUT_|SSH_ASKPASS)/.test(name),
  )
  const origin: [string, string][] = [...network, ['remote.origin.url', remote.url]]
  if (remote.token) origin.push(['http.extraHeader', `Authorization: Basic ${basicCredentials(remote.token)}`])
  let folder = emptyRepository(scratch)

  // Settings travel in the environment, which keeps the token off the command line and off the disk.
  const options = (input: CommandOptions['input'], extra: [string, string][] = []): CommandOptions => {
    const settings = [...Object.entries(SETTINGS), ...extra]
    const env: Environment = {
      ...Object.fromEntries(inherited),
      GIT_DIR: folder,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CONFIG_GLOBAL: noConfig,
      GIT_CONFIG_COUNT: String(settings.length),
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    }
    for (const [at, [key, value]] of settings.entries()) {
      Object.assign(env, { [`GIT_CONFIG_KEY_${at}`]: key, [`GIT_CONFIG_VALUE_${at}`]: value })
    }
    return { cwd: folder, env, input }
  }

  return {
    get folder() {
      return folder
    },
    local: (args, input) => runCommand('git', args, options(input)),
    stream: (args, input) => streamCommand('git', args, options(input)),
    online: (args, input) =>
      runCommand('git', args, options(input, args[0] === 'fetch' ? [...origin, ...PARTIAL] : origin)),
    size() {
      const packs = join(folder, 'objects/pack')
      return readdirSync(packs).reduce(
        (sum, name) => sum + (statSync(join(packs, name), { throwIfNoEntry: false })?.size ?? 0),
        0,
      )
    },
    reset() {
      rmSync(folder, { recursive: true, force: true })
      folder = emptyRepository(scratch)
    },
  }
}

/** An older git ignores the settings in the environment, and then fails with a message that misleads. */
async function checkVersion(env: Environment): Promise<void> {
  const needed = 'A branch needs git 2.31 or later'
  const said = await runCommand('git', ['version'], { env }).catch((error: unknown) => {
    throw error instanceof SettingsError
      ? new SettingsError(`${needed}, and there is none on the PATH. Install it.`)
      : error
  })
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(String(said)) ?? []
  if (version && Number(major) * 1000 + Number(minor) < 2031)
    throw new SettingsError(
      `${needed}, and this is git ${version}. Install a newer one, or use a newer container image.`,
    )
}

/** Made by hand, which takes no process and brings no template or hook with it. */
function emptyRepository(scratch: string): string {
  const folder = mkdtempSync(join(scratch, 'git-'))
  for (const name of ['objects/pack', 'refs']) mkdirSync(join(folder, name), { recursive: true })
  writeFileSync(join(folder, 'HEAD'), 'ref: refs/heads/unused\n')
  writeFileSync(join(folder, 'config'), '[core]\n\trepositoryformatversion = 1\n\tbare = true\n')
  return folder
}

/** All that is taken from the user's git config: how a self-hosted runner reaches the server. */
async function networkSettings(scratch: string, env: Environment): Promise<[string, string][]> {
  const args = ['config', '--null', '--get-regexp', String.raw`^http\.(.*\.)?(ssl|proxy|schannel)[a-z]*$`]
  const found = await runCommand('git', args, { cwd: scratch, env, timeout: 10 * SECOND }).catch(() => '')
  return Array.from(String(found).matchAll(/([^\0\n]+)\n([^\0]*)\0/g), ([, key = '', value = '']) => [key, value])
}
