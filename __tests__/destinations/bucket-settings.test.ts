import { createAzureClient } from '../../src/destinations/bucket/azure/client.js'
import { resolveS3Address } from '../../src/destinations/bucket/s3/address.js'
import { withAwsProfile } from '../../src/setup/aws-profile.js'
import { listBucketSecrets, parseBucket } from '../../src/setup/bucket.js'
import { random } from '../support/fakes.js'
import { story } from '../support/story.js'

// Nothing here sends a request.

test('a place is split, or refused with the reason', () => {
  expect(parseBucket('s3://logs')).toEqual({ scheme: 's3', name: 'logs', prefix: '' })
  expect(parseBucket('AZ://logs//a b/c/')).toEqual({ scheme: 'az', name: 'logs', prefix: 'a b/c/' })
  for (const place of ['s3://', 's3:///ci', 's3://a@b/ci', 's3://logs?x'])
    expect(() => parseBucket(place)).toThrow('Write s3://')
  expect(() => parseBucket('s3://logs/a/../b')).toThrow('Its prefix has')
  expect(() => parseBucket(`s3://logs/${'x'.repeat(256)}`)).toThrow('longer than 256 bytes')
})

test.each([
  ['logs', {}, 'https://logs.s3.us-east-1.amazonaws.com'],
  ['a.b', { AWS_REGION: 'eu-north-1', AWS_ENDPOINT_URL: '' }, 'https://s3.eu-north-1.amazonaws.com/a.b'],
  ['logs', { AWS_ENDPOINT_URL: 'https://a.test/s3/' }, 'https://a.test/s3/logs'],
  ['logs', { AWS_ENDPOINT_URL: 'https://a.test', AWS_ENDPOINT_URL_S3: 'https://b.test' }, 'https://b.test/logs'],
])('the bucket %s with %j is at %s', (bucket, env, url) => {
  expect(resolveS3Address(bucket, env).url).toBe(url)
})

test('a bad address or region is named', () => {
  expect(() => resolveS3Address('logs', { AWS_ENDPOINT_URL: 'store:9000' })).toThrow('AWS_ENDPOINT_URL is not')
  expect(() => resolveS3Address('logs', { AWS_REGION: 'a.test/' })).toThrow('AWS_REGION')
})

test('Azure takes an account with a key or a SAS token, and says what is missing', () => {
  const urlOf = (env) => createAzureClient({ container: 'logs', env }).client.url
  const account = { AZURE_STORAGE_ACCOUNT: 'madeup' }
  expect(urlOf({ ...account, AZURE_STORAGE_KEY: 'a2V5' })).toBe('https://madeup.blob.core.windows.net/logs')
  expect(urlOf({ ...account, AZURE_STORAGE_SAS_TOKEN: '?sp=r' })).toBe('https://madeup.blob.core.windows.net/logs?sp=r')
  expect(() => urlOf(account)).toThrow('needs a key')
  expect(() => urlOf({ AZURE_STORAGE_CONNECTION_STRING: 'nonsense' })).toThrow('AZURE_STORAGE_CONNECTION_STRING is not')
})

test('the key or signature inside a credential is a known value too', () => {
  const [key, signature] = [`${random(20)}+/==`, random(21)]
  const values = listBucketSecrets({
    AZURE_STORAGE_CONNECTION_STRING: `AccountName=madeup;AccountKey=${key};EndpointSuffix=example.test`,
    AZURE_STORAGE_SAS_TOKEN: `sp=r&sig=${signature}%3D&sv=1`,
    AWS_REGION: 'eu-north-1',
  })
  expect(values.slice(2)).toEqual([key, `${signature}%3D`, `${signature}=`])
})

story('the aws program supplies a missing key, and is kept from metadata addresses', async ({ write, workspace }) => {
  const answer = '{\\"AccessKeyId\\": \\"$AWS_EC2_METADATA_DISABLED$AWS_CONTAINER_X\\", \\"SecretAccessKey\\": \\"s\\"}'
  write('aws', `#!/bin/sh\nif [ "$2" = get ]; then echo eu-north-1; else echo "${answer}"; fi`, 0o755)
  const env = { PATH: workspace, HOME: workspace, AWS_CONTAINER_X: 'x' }
  const found = { AWS_ACCESS_KEY_ID: 'true', AWS_SECRET_ACCESS_KEY: 's', AWS_REGION: 'eu-north-1' }
  expect(await withAwsProfile('s3://logs', env)).toEqual({ ...env, ...found })
  expect(await withAwsProfile('s3://logs', { ...env, AWS_ACCESS_KEY_ID: 'own' })).not.toHaveProperty('AWS_REGION')
  const withoutProgram = { PATH: `${workspace}/none`, HOME: workspace }
  expect(await withAwsProfile('s3://logs', withoutProgram)).toEqual(withoutProgram)
})

story('the aws program says why it has no key', async ({ write, workspace }) => {
  function askFailingProgram(message) {
    write('aws', `#!/bin/sh\necho "${message}" >&2\nexit 253`, 0o755)
    return withAwsProfile('s3://logs', { PATH: workspace, HOME: workspace })
  }
  await expect(askFailingProgram('Token has expired')).rejects.toThrow(/needs a key.* said: Token has expired/)
  await expect(askFailingProgram('argument subcommand: Invalid choice')).rejects.toThrow('install version 2 of aws')
})

describe('the address of an AWS profile', () => {
  const config = `
[default]
endpoint_url = https://default.test
[profile plain]
s3 =
  endpoint_url = https://not-a-setting.test
[profile "own store"]
# endpoint_url = https://comment.test
endpoint_url=https://profile.test
region = auto
[profile layered]
endpoint_url = https://profile.test
services = stores
[profile other-service]
endpoint_url = https://profile.test
services = queues
[profile ignoring]
endpoint_url = https://profile.test
ignore_configured_endpoint_urls = true
[profile dangling]
services = absent
[profile mistyped]
endpoint_url = store:9000

[services stores]
sqs =
  endpoint_url = https://sqs.test
s3 =
  endpoint_url = https://services.test
[services queues]
sqs =
  endpoint_url = https://sqs.test
`
  const AMAZON = 'https://logs.s3.us-east-1.amazonaws.com'

  async function findAddress({ write, workspace }, variables) {
    write('.aws/config', config.replaceAll('\n', '\r\n'))
    write('.aws/credentials', '[beside-key]\nendpoint_url = https://credentials.test')
    write('elsewhere', '[profile default]\nendpoint_url = https://elsewhere.test')
    const env = await withAwsProfile('s3://logs', { PATH: workspace, HOME: workspace, ...variables })
    return resolveS3Address('logs', env)
  }

  for (const [variables, url] of [
    [{}, 'https://default.test/logs'],
    [{ AWS_CONFIG_FILE: '~/elsewhere' }, 'https://elsewhere.test/logs'],
    [{ AWS_PROFILE: 'plain' }, AMAZON],
    [{ AWS_PROFILE: 'beside-key' }, 'https://credentials.test/logs'],
    [{ AWS_PROFILE: 'layered' }, 'https://services.test/logs'],
    [{ AWS_PROFILE: 'other-service' }, 'https://profile.test/logs'],
    [{ AWS_PROFILE: 'layered', AWS_ENDPOINT_URL: 'https://variable.test' }, 'https://variable.test/logs'],
    [{ AWS_PROFILE: 'layered', AWS_ENDPOINT_URL_S3: 'https://variable.test' }, 'https://variable.test/logs'],
    [{ AWS_PROFILE: 'layered', AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: 'true' }, AMAZON],
    [{ AWS_PROFILE: 'ignoring' }, AMAZON],
  ]) {
    story(`is ${url} with ${JSON.stringify(variables)}`, async (sandbox) => {
      expect((await findAddress(sandbox, variables)).url).toBe(url)
    })
  }

  story('applies, with its region, to a key from the environment', async (sandbox) => {
    const address = await findAddress(sandbox, { AWS_PROFILE: 'own store', AWS_ACCESS_KEY_ID: 'own' })
    expect(address).toEqual({ url: 'https://profile.test/logs', region: 'auto' })
  })

  story('is not replaced by Amazon when it is broken', async (sandbox) => {
    await expect(findAddress(sandbox, { AWS_PROFILE: 'dangling' })).rejects.toThrow('names [services absent]')
    await expect(findAddress(sandbox, { AWS_PROFILE: 'mistyped' })).rejects.toThrow('profile mistyped is not an http')
  })
})
