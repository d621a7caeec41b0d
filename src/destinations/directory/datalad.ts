import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { OWN_FOLDER, TINUOUS_STATE_FILES } from '../../format/layout.js'
import { CommandFailed, runCommand, type Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import { foldersAbove } from '../../paths/safe-names.js'
import type { Hooks } from './directory.js'

/** The cursor and the index stay in git itself: annexed, they would be read-only, and absent from a clone. */
const ATTRIBUTES = [`/${OWN_FOLDER}/**`, `/${TINUOUS_STATE_FILES[0]}`].map((path) => `${path} annex.largefiles=nothing`)

/** Makes the directory a DataLad dataset, with a subdataset at each `//` of a path, and saves it after the run. */
export async function dataladHooks(root: string, procedure: string | undefined, env: Environment): Promise<Hooks> {
  await runCommand('datalad', ['--version'], { env }).catch((error: unknown) => {
    if (!(error instanceof SettingsError)) throw error
    throw new SettingsError(
      'The config enables DataLad, but the datalad command was not found. Install DataLad, or set datalad.enabled to false.',
    )
  })
  const datalad = (...args: string[]): Promise<Buffer> =>
    runCommand('datalad', args, { cwd: root, env }).catch((error: unknown) => {
      throw error instanceof CommandFailed
        ? new Error(`datalad ${args[0] ?? ''} failed: ${error.message.slice(-600)}`)
        : error
    })
  const create = (...args: string[]): Promise<Buffer> =>
    datalad('create', '--force', ...(procedure ? [`--cfg-proc=${procedure}`] : []), ...args)
  const isInstalled = (folder: string): boolean => existsSync(join(root, folder, '.git'))

  /** Gives true when it had to install a subdataset that was there but empty, as in a fresh clone. */
  async function ensureSubdataset(folder: string): Promise<boolean> {
    if (isInstalled(folder)) return false
    const path = join(root, folder)
    const parent = join(root, foldersAbove(folder).findLast(isInstalled) ?? '')
    const args = ['--literal-pathspecs', 'ls-files', '--stage', '--', relative(parent, path)]
    const tracked = String(await runCommand('git', args, { cwd: parent, env }))
    const isRegistered = tracked.startsWith('160000') && tracked.trim().split('\n').length === 1
    if (isRegistered) await datalad('get', '--no-data', '--dataset', root, path)
    // A folder whose files the parent already tracks stays a plain folder.
    else if (tracked === '') await create('--dataset', root, path)
    return isRegistered && isInstalled(folder)
  }

  async function ensureDataset(): Promise<void> {
    mkdirSync(root, { recursive: true })
    if (!isInstalled('') || !existsSync(join(root, '.datalad/config'))) await create(root)
    const file = join(root, '.gitattributes')
    const lines = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : ['']
    const missing = ATTRIBUTES.filter((line) => !lines.includes(line))
    if (missing.length > 0) appendFileSync(file, `${lines.at(-1) ? '\n' : ''}${missing.join('\n')}\n`)
  }

  return {
    async beforeCommit({ boundaries }) {
      await ensureDataset()
      for (const folder of boundaries.toSorted()) if (await ensureSubdataset(folder)) return true
      return false
    },
    // It saves also when this run stored nothing, in case the last one was killed before it could.
    async afterRun() {
      await ensureDataset()
      await datalad('save', '--recursive', '--dataset', root, '--message', 'Archive CI builds')
    },
  }
}
