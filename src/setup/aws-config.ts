/**
 * Reads the address of S3 from the files of the `aws` program, which has no command that prints it in all versions.
 *
 *     [profile r2]
 *     endpoint_url = https://for-all-services.example
 *     services = stores
 *
 *     [services stores]
 *     s3 =
 *       endpoint_url = https://for-s3-and-preferred.example
 */

import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { isHttpUrl } from '../base/address.js'
import type { Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'

export interface AwsProfile {
  region?: string
  /** Where the profile sends requests for S3, if not to Amazon. */
  endpoint?: string
  /** The value of `ignore_configured_endpoint_urls`. */
  ignoreEndpoints?: string
}

/** A section's settings by name. One that is nested under another has a name such as `s3.endpoint_url`. */
type ConfigSection = Map<string, string>

/** Reads the profile that `env` selects. If there is none, the result is empty. */
export async function readAwsProfile(env: Environment): Promise<AwsProfile> {
  // An empty variable counts as not set.
  const readVariable = (variable: string): string | undefined => (env[variable] === '' ? undefined : env[variable])
  const name = readVariable('AWS_PROFILE') ?? readVariable('AWS_DEFAULT_PROFILE') ?? 'default'
  const [config, credentials] = await Promise.all([
    readSections(readVariable('AWS_CONFIG_FILE') ?? '~/.aws/config', env),
    readSections(readVariable('AWS_SHARED_CREDENTIALS_FILE') ?? '~/.aws/credentials', env),
  ])
  const inConfig = config.get(`profile ${name}`) ?? (name === 'default' ? config.get(name) : undefined)
  // The program takes any setting from the credentials file too, and prefers it.
  const profile: ConfigSection = new Map([...(inConfig ?? []), ...(credentials.get(name) ?? [])])

  const servicesName = profile.get('services')
  const services = servicesName ? config.get(`services ${servicesName}`) : undefined
  if (servicesName && !services) {
    // To go on without the section would send the key of another store to Amazon.
    throw new SettingsError(`The AWS profile ${name} names [services ${servicesName}], which its config file lacks.`)
  }

  const endpoint = [services?.get('s3.endpoint_url'), profile.get('endpoint_url')].find(Boolean)
  if (endpoint && !isHttpUrl(endpoint)) {
    throw new SettingsError(`The endpoint_url of the AWS profile ${name} is not an http or https address.`)
  }
  return { endpoint, region: profile.get('region'), ignoreEndpoints: profile.get('ignore_configured_endpoint_urls') }
}

/** Like the `aws` program, this takes a file that cannot be read for an empty one. */
async function readSections(path: string, env: Environment): Promise<Map<string, ConfigSection>> {
  const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) ?? homedir()
  const expanded = /^~[/\\]/.test(path) ? join(home, path.slice(2)) : path
  return parseSections(await readFile(expanded, 'utf8').catch(() => ''))
}

function parseSections(text: string): Map<string, ConfigSection> {
  const sections = new Map<string, ConfigSection>()
  let section: ConfigSection = new Map()
  /** The last setting that was not nested. Lines that are indented further belong to it. */
  let outer: { name: string; indent: number } | undefined

  for (const line of text.split('\n')) {
    const title = /^\s*\[(.+?)\]/.exec(line)?.[1]
    if (title !== undefined) {
      section = new Map()
      sections.set(title.replace(/["']/g, '').trim().replace(/\s+/, ' '), section)
      outer = undefined
      continue
    }

    const [, indentation = '', givenName, value = ''] = /^(\s*)([\w-]+)\s*[=:](.*)/.exec(line) ?? []
    if (givenName === undefined) continue
    const name = givenName.toLowerCase()
    if (outer && indentation.length > outer.indent) {
      section.set(`${outer.name}.${name}`, value.trim())
    } else {
      section.set(name, value.trim())
      outer = { name, indent: indentation.length }
    }
  }
  return sections
}
