import type { Environment } from '../../../base/command.js'
import { SettingsError } from '../../../base/errors.js'

export interface S3Address {
  /** Of the bucket, with no `/` at its end. */
  url: string
  region: string
}

export function s3Address(bucket: string, env: Environment): S3Address {
  const region = [env.AWS_REGION, env.AWS_DEFAULT_REGION].find(Boolean)?.trim() ?? 'us-east-1'
  if (!/^[\w-]+$/.test(region)) throw new SettingsError(`AWS_REGION is "${region}", which is not a region's name.`)
  const variable = ['AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'].find((name) => env[name])
  if (variable) {
    const endpoint = URL.parse(env[variable] ?? '')
    if (!endpoint || !/^https?:$/.test(endpoint.protocol))
      throw new SettingsError(`${variable} is not an http or https address.`)
    return { region, url: `${endpoint.origin}${endpoint.pathname.replace(/\/+$/, '')}/${bucket}` }
  }
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`
  // Amazon's certificate covers one more label of the host, so a name with a dot has to go in the path.
  return { region, url: /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}` }
}
