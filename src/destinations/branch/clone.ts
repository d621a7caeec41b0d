import { CommandFailed, runCommand, streamCommand, type Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import type { Snapshot } from '../../model/destination.js'
import { catFile, type Body } from './cat-file.js'
import { LITTLE_MEMORY } from './git.js'
import { commitSnapshot } from './snapshot.js'

/** The user's own git repository. It is only read. */
export interface Clone {
  top: string
  /** What a ref holds, straight from git's objects. Undefined if there is no such ref. */
  snapshot(ref: string): Promise<Snapshot | undefined>
  /** By the remotes' names. */
  remoteUrls(): Promise<Map<string, string>>
}

/** The clone that a folder lies in, if it lies in one and git is installed. */
export async function findClone(folder: string, env: Environment): Promise<Clone | undefined> {
  const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } }
  const git = async (...args: string[]): Promise<string> => String(await runCommand('git', args, options)).trim()
  const top = await git('rev-parse', '--show-toplevel').catch((error: unknown) => {
    if (error instanceof SettingsError) return undefined
    if (error instanceof CommandFailed && /not a git repository|work tree/.test(error.message)) return undefined
    throw error
  })
  if (!top) return undefined
  const settings = Object.entries(LITTLE_MEMORY).flatMap((setting) => ['-c', setting.join('=')])
  const objects = catFile((args, input) => streamCommand('git', [...settings, ...args], { ...options, input }))
  async function open(id: string): Promise<Body> {
    const body = await objects.open(id)
    if (!body) throw new Error(`The clone ${top ?? ''} lacks the object ${id}.`)
    return body
  }
  return {
    top,
    async snapshot(ref) {
      const listing = await git('for-each-ref', '--format=%(refname) %(objectname)', ref)
      const [name, commit] = listing.split(' ')
      return name === ref ? commitSnapshot(commit, { open, openCommit: open }) : undefined
    },
    async remoteUrls() {
      const lines = (await git('remote', '--verbose')).matchAll(/^(\S+)\t(.*) \(fetch\)/gm)
      return new Map(Array.from(lines, ([, name = '', url = '']) => [name, url]))
    },
  }
}
