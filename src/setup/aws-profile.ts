/** Lets the command use a bucket with the key, the address and the region that the user has set up for the `aws` program. */

import { CommandFailed, runCommand, type Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'
import { parseJson } from '../base/json.js'
import { SECOND } from '../base/time.js'
import { readAwsProfile } from './aws-config.js'

const AWS_COMMAND_TIMEOUT = 30 * SECOND

/**
 * For the command only. If `place` is on S3, this adds what `env` lacks from the `aws` program's profile: the key, the
 * address and the region. Give the result to both `openBucket` and `listBucketSecrets`.
 *
 * Invariant: a key is sent where the `aws` program would send it. So the variables come before the profile's address.
 */
export async function withAwsProfile(place: string, env: Environment): Promise<Environment> {
  const isOnS3 = /^s3:\/\//i.test(place)
  const hasKey = [env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY].some(Boolean)
  const hasEndpoint = [env.AWS_ENDPOINT_URL_S3, env.AWS_ENDPOINT_URL].some(Boolean)
  if (!isOnS3 || (hasKey && hasEndpoint)) return env

  const { endpoint, region, ignoreEndpoints } = await readAwsProfile(env)
  if (hasKey && !endpoint) return env
  const withKey = hasKey ? env : await withExportedKey(env)
  return {
    ...withKey,
    AWS_REGION: [withKey.AWS_REGION, env.AWS_DEFAULT_REGION, region].find(Boolean),
    AWS_ENDPOINT_URL: hasEndpoint ? env.AWS_ENDPOINT_URL : endpoint,
    AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: [env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS, ignoreEndpoints].find(Boolean),
  }
}

/** Asks the `aws` program for its key and region, since a key may come from a login and not from a file. */
async function withExportedKey(env: Environment): Promise<Environment> {
  const [exported, profileRegion] = await Promise.all([
    runAwsConfigure(['export-credentials', '--format', 'process'], env).catch(explainFailedExport),
    runAwsConfigure(['get', 'region'], env).catch(ignoreFailedCommand),
  ])
  const credentials = (parseJson(exported) ?? {}) as Record<string, unknown>
  const keepIfString = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)
  return {
    ...env,
    AWS_ACCESS_KEY_ID: keepIfString(credentials.AccessKeyId),
    AWS_SECRET_ACCESS_KEY: keepIfString(credentials.SecretAccessKey),
    AWS_SESSION_TOKEN: keepIfString(credentials.SessionToken),
    AWS_REGION: [env.AWS_REGION, env.AWS_DEFAULT_REGION, profileRegion.trim()].find(Boolean),
  }
}

/** The program knows the cause, such as a login that has expired. */
function explainFailedExport(error: unknown): never {
  if (!(error instanceof CommandFailed)) throw error
  // An old version does not know the subcommand, and prints its usage.
  const isTooOld = error.message.includes('Invalid choice')
  const otherWay = isTooOld ? 'install version 2 of aws.' : `sign in with aws, which said: ${error.message}`
  throw new SettingsError(`The bucket needs a key. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or ${otherWay}`)
}

/** `aws configure get` fails for a setting that the profile lacks. */
function ignoreFailedCommand(error: unknown): string {
  if (error instanceof CommandFailed) return ''
  throw error
}

/** Returns "" if the program is missing. `openBucket` then tells the user which variables to set. */
async function runAwsConfigure(args: string[], env: Environment): Promise<string> {
  // We never take credentials from the metadata service of a container or an instance, so the program must not either.
  const variables = Object.entries(env).filter(([name]) => !name.startsWith('AWS_CONTAINER_'))
  const awsEnv = { ...Object.fromEntries(variables), AWS_EC2_METADATA_DISABLED: 'true' }
  try {
    const output = await runCommand('aws', ['configure', ...args], { env: awsEnv, timeout: AWS_COMMAND_TIMEOUT })
    return output.toString()
  } catch (error) {
    if (error instanceof SettingsError) return ''
    throw error
  }
}
