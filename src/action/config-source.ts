import { isAbsolute, posix, resolve } from 'node:path'
import { parseConfig, type Config } from '../config/config.js'
import { decodeText, LARGEST_CONFIG, readTextFile } from '../config/text.js'
import { LimitError, SettingsError } from '../base/errors.js'
import { ifGone } from '../http/errors.js'
import type { GitHub } from '../sources/github/client.js'
import type { Context } from './context.js'
import type { Inputs } from './inputs.js'

const USUAL_FILES = ['.github/ci-archiver.yml', 'tinuous.yaml']

/** The config input, or else a file: from the workspace, or as the workflow's commit has it. */
export async function loadConfig({ config, configFile }: Inputs, context: Context, github: GitHub): Promise<Config> {
  if (config !== undefined) return parseConfig(decodeText(Buffer.from(config), 'The config input'), 'config')
  const names = configFile === undefined ? USUAL_FILES : [configFile]
  for (const name of names) {
    const text = await readTextFile(resolve(context.workspace, name), name)
    if (text !== undefined) return parseConfig(text, name)
  }
  // GitHub answers 404 also for a repository that the token cannot see.
  const isVisible = github.repository(context.repo).then((found) => found !== undefined)
  isVisible.catch(() => undefined)
  const texts = await Promise.all(names.map((name) => fromRepository(github, context, name)))
  for (const [at, name] of names.entries()) if (texts[at] !== undefined) return parseConfig(texts[at], name)
  if (!(await isVisible)) {
    throw new SettingsError(
      `The job's token cannot see ${context.repo}, so it cannot tell whether there is a config. Leave default-token unset and grant "contents: read", or use the config input.`,
    )
  }
  if (configFile === undefined) return parseConfig('', 'config')
  throw new SettingsError(`The config-file input: ${configFile} is neither in the workspace nor in ${context.repo}.`)
}

async function fromRepository(github: GitHub, { repo, commit }: Context, name: string): Promise<string | undefined> {
  const path = posix.normalize(name)
  if (isAbsolute(name) || path.startsWith('../')) return undefined
  const route = github.route(repo, '/contents/{path}', { path, ref: commit }).replaceAll('%2F', '/')
  const bytes = await github
    .bytes(route, LARGEST_CONFIG, { accept: 'application/vnd.github.raw+json' })
    .catch(ifGone)
    .catch((error: unknown) => {
      throw error instanceof LimitError ? new SettingsError(`${name}: ${error.message}.`) : error
    })
  return bytes && decodeText(bytes, name)
}
