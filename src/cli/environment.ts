import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse } from 'dotenv'
import type { Environment } from '../base/command.js'
import { readTextFile } from '../config/text.js'
import { SettingsError } from '../base/errors.js'
import { SERVICES } from '../sources/services.js'

/**
 * The environment, with a `.env` file underneath. One that was merely found supplies tokens alone: it may have come with
 * a clone, and must not be able to send them to another address.
 */
export async function loadEnvironment(
  named: string | undefined,
  folder = process.cwd(),
  outer: Environment = process.env,
): Promise<Environment> {
  const file = named ?? findUpwards(folder)
  const text = file && (await readTextFile(file))
  if (named !== undefined && text === undefined) throw new SettingsError(`The file ${named} does not exist.`)
  const tokenNames = SERVICES.flatMap(({ tokenVariables }) => tokenVariables)
  const values = Object.entries(expand(parse(text ?? ''), outer)).filter(
    ([name]) => named !== undefined || tokenNames.includes(name),
  )
  // A set GITHUB_TOKEN also wins over a file's GH_TOKEN.
  const shadowed = SERVICES.flatMap(({ tokenVariables }) =>
    tokenVariables.some((name) => outer[name]) ? tokenVariables : [],
  )
  return {
    ...outer,
    ...Object.fromEntries(values.filter(([name]) => !outer[name] && !shadowed.includes(name))),
  }
}

/** Where branches are. */
export function serverUrlIn(env: Environment): string {
  const url = ([env.GITHUB_SERVER_URL].find(Boolean) ?? 'https://github.com').replace(/\/+$/, '')
  if (/^https?:$/.test(URL.parse(url)?.protocol ?? '')) return url
  throw new SettingsError('GITHUB_SERVER_URL is not an http or https address.')
}

function findUpwards(folder: string): string | undefined {
  const path = join(folder, '.env')
  // A Python virtual environment is often a folder of this name.
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder))
}

/** `${NAME}` and `${NAME:-default}`, as python-dotenv reads them. */
function expand(values: Record<string, string>, outer: Environment): Record<string, string> {
  const expanded: Record<string, string> = {}
  for (const [name, value] of Object.entries(values)) {
    expanded[name] = value.replace(
      /\$\{(\w+)(?::-([^}]*))?\}/g,
      (_, other: string, fallback?: string) => outer[other] ?? expanded[other] ?? fallback ?? '',
    )
  }
  return expanded
}
