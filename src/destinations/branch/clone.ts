import { CommandFailed, runCommand, streamCommand, type Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import type { Snapshot } from '../../model/destination.js'
import { createCatFile, type GitObjectBody } from './cat-file.js'
import { LOW_MEMORY_CONFIG } from './git.js'
import { createCommitSnapshot } from './snapshot.js'

/** A line of `git remote --verbose`: `NAME<tab>URL (fetch)`. */
const FETCH_URL_LINE = /^(\S+)\t(.*) \(fetch\)/gm

/** The user's own git repository. It is only read. */
export interface Clone {
  /** The top folder of the working tree. */
  top: string
  /** Reads a ref straight from git's objects, without checking it out. Returns undefined if there is no such ref. */
  snapshot(ref: string): Promise<Snapshot | undefined>
  /** Whether the commit that is checked out has this file or folder at its top. */
  isCommitted(name: string): Promise<boolean>
  /** Returns the fetch URL of each remote, by the remote's name. */
  remoteUrls(): Promise<Map<string, string>>
}

/** Finds the clone that contains a folder. Returns undefined if there is none, or if git is not installed. */
export async function findClone(folder: string, env: Environment): Promise<Clone | undefined> {
  const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } }

  async function runGit(...args: string[]): Promise<string> {
    const output = await runCommand('git', args, options)
    return String(output).trim()
  }

  const top = await runGit('rev-parse', '--show-toplevel').catch((error: unknown) => {
    const isGitMissing = error instanceof SettingsError
    const isOutsideClone = error instanceof CommandFailed && /not a git repository|work tree/.test(error.message)
    if (isGitMissing || isOutsideClone) return undefined
    throw error
  })
  if (!top) return undefined

  const configArgs = Object.entries(LOW_MEMORY_CONFIG).flatMap(([key, value]) => ['-c', `${key}=${value}`])
  const catFile = createCatFile((args, input) => streamCommand('git', [...configArgs, ...args], { ...options, input }))
  const openObject = async (id: string): Promise<GitObjectBody> => {
    const body = await catFile.open(id)
    if (!body) throw new Error(`The clone ${top} lacks the object ${id}.`)
    return body
  }

  return {
    top,
    async snapshot(ref) {
      const listing = await runGit('for-each-ref', '--format=%(refname) %(objectname)', ref)
      const [name, commitId] = listing.split(' ')
      // git treats the ref as a pattern, so `refs/heads/logs` also lists `refs/heads/logs/old`.
      if (name !== ref) return undefined
      return createCommitSnapshot(commitId, { open: openObject, openCommit: openObject })
    },
    async isCommitted(name) {
      // Unlike `rev-parse`, this answers "missing" and does not fail, also in a clone that has no commit.
      const answer = await runCommand('git', ['cat-file', '--batch-check'], { ...options, input: `HEAD:${name}\n` })
      return !String(answer).trim().endsWith('missing')
    },
    async remoteUrls() {
      const listing = await runGit('remote', '--verbose')
      const urls = new Map<string, string>()
      for (const [, name = '', url = ''] of listing.matchAll(FETCH_URL_LINE)) urls.set(name, url)
      return urls
    },
  }
}
