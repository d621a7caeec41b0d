/**
 * Finds the action's config. The first of these that exists is used:
 *
 * 1. The `config` input.
 * 2. A file in the workspace: the one that `config-file` names, or else one with a default name.
 * 3. The same file in the workflow's commit, read through the API, so that the job needs no checkout.
 * 4. An empty config, unless `config-file` is set.
 */

import { isAbsolute, posix, resolve } from 'node:path'
import { LimitError, SettingsError } from '../base/errors.js'
import { parseConfig, type Config } from '../config/config.js'
import { decodeText, LARGEST_CONFIG, readTextFile } from '../config/text.js'
import { isGone } from '../http/errors.js'
import type { GitHub } from '../sources/github/client.js'
import type { WorkflowContext } from './context.js'
import type { Inputs } from './inputs.js'

const DEFAULT_FILES = ['.github/ci-archiver.yml', 'tinuous.yaml']

export async function loadConfig(
  { config, configFile }: Inputs,
  context: WorkflowContext,
  github: GitHub,
  warn: (message: string) => void,
): Promise<Config> {
  if (config !== undefined) {
    const text = decodeText(Buffer.from(config), 'The config input')
    return parseConfig(text, 'config')
  }

  const names = configFile === undefined ? DEFAULT_FILES : [configFile]
  function parseFirst(texts: (string | undefined)[]): Config | undefined {
    const [name, otherName] = names.filter((_, index) => texts[index] !== undefined)
    if (name === undefined) return undefined
    if (otherName) {
      warn(`Using ${name}, though the command line uses ${otherName}. Set config-file, or remove one of them.`)
    }
    return parseConfig(texts[names.indexOf(name)] ?? '', name)
  }

  const inWorkspace = parseFirst(
    await Promise.all(names.map((name) => readTextFile(resolve(context.workspace, name), name))),
  )
  if (inWorkspace) return inWorkspace

  // GitHub answers 404 both for a missing file and for a repository that the token cannot see. This request tells them
  // apart. It is sent along with those for the files, and its failure matters only if none of them is found.
  const repositoryRequest = github.getRepository(context.repo)
  repositoryRequest.catch(() => undefined)
  const inRepository = parseFirst(await Promise.all(names.map((name) => fetchFromRepository(github, context, name))))
  if (inRepository) return inRepository

  const repository = await repositoryRequest
  if (repository === undefined) {
    throw new SettingsError(
      `The job's token cannot see ${context.repo}, so it cannot tell whether there is a config. Leave default-token unset and grant "contents: read", or use the config input.`,
    )
  }
  if (configFile === undefined) return parseConfig('', 'config')
  throw new SettingsError(`The config-file input: ${configFile} is neither in the workspace nor in ${context.repo}.`)
}

async function fetchFromRepository(
  github: GitHub,
  context: WorkflowContext,
  name: string,
): Promise<string | undefined> {
  const path = posix.normalize(name)
  const isOutsideRepository = isAbsolute(name) || path.startsWith('../')
  if (isOutsideRepository) return undefined

  // Octokit encodes the slashes in a parameter, but here they separate folders.
  const route = github.route(context.repo, '/contents/{path}', { path, ref: context.commit }).replaceAll('%2F', '/')
  const headers = { accept: 'application/vnd.github.raw+json' }
  const bytes = await github.bytes(route, LARGEST_CONFIG, headers).catch((error: unknown) => {
    if (isGone(error)) return undefined
    if (error instanceof LimitError) throw new SettingsError(`${name}: ${error.message}.`)
    throw error
  })
  return bytes && decodeText(bytes, name)
}
