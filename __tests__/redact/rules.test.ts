import { RULES } from '../../src/redact/rules.js'
import { buildLog, commitId, HEX, noise, random, sha256, stars } from '../support/fakes.js'
import { redact } from '../support/redacting.js'
import { EXAMPLES } from './examples.js'

describe.each(RULES.map(({ name }) => name))('%s', (rule) => {
  test('blanks its secret and nothing else', async () => {
    const [before, secret, after] = EXAMPLES[rule][0].split(/[«»]/)
    const { text, findings } = await redact(`a\n> ${before}${secret}${after} end\n`)
    expect(text).toBe(`a\n> ${before}${stars(secret)}${after} end\n`)
    expect(findings).toMatchObject([{ rule, layer: 'built-in' }])
  })

  test('spares what only looks like it', async () => {
    expect((await redact(EXAMPLES[rule][1])).text).toBe(EXAMPLES[rule][1])
  })
})

const value = random(28)
test.each([
  `API_TOKEN=${value}`,
  `  NPM_AUTH_TOKEN: ${value}`,
  `{"clientSecret":"${value}"}`,
  `{\\"api_key\\": \\"${value}\\"}`,
  `//registry.example.test/:_authToken=${value}`,
  `aws_secret_access_key = ${value}`,
  `deploy --api-key ${value} --force`,
  `$env:DB_PASSWORD = '${value}'`,
  `<password>${value}</password>`,
  `GET /hook?access_token=${value}&page=2`,
  `X-Api-Key: ${value}`,
  `ENV SIGNING_KEY ${value}`,
  `aws configure set aws_secret_access_key ${value}`,
  `keytool -storepass ${value}`,
  `{"name": "API_TOKEN", "value": "${value}"}`,
  `- name: API_TOKEN\n  value: ${value}`,
  `-Dsonar.token=${value}`,
  `{ :password => "${value}" }`,
])('blanks the value in %s', async (line) => {
  expect((await redact(line)).text).toBe(line.replace(value, stars(value)))
})

test('blanks a long value to its end', async () => {
  expect((await redact(`API_TOKEN=${random(3000)} done`)).text).toBe(`API_TOKEN=${'*'.repeat(3000)} done`)
})

test.each([
  `HEAD is now at ${commitId(1)}`,
  `Digest: sha256:${sha256('image')}`,
  `"integrity": "sha512-${noise(64, 1).toString('base64')}"`,
  `Worker ID: {${[8, 4, 4, 4, 12].map((length) => random(length, HEX)).join('-')}}`,
  `key: Linux-node-${sha256('lock')}`,
  `gpg: key ${random(16, HEX).toUpperCase()}: public key imported`,
  `registry.example.test/auth:${commitId(2)}`,
  `ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI${random(43)} deploy`,
  'GITHUB_TOKEN: *** password: ${{ secrets.PASSWORD }} TOKEN=[secure] SECRET=$OTHER_SECRET',
  'jsonwebtoken: 9.0.2-beta.11 MAX_TOKENS=1048576',
  'const token = await getInstallationAccessToken(appId)',
  'PRIVATE_KEY_PATH=/home/runner/.ssh/id_ed25519',
  'git@example.test:example/rocket.git http://localhost:8080/a@b',
])('keeps %s', async (line) => {
  expect((await redact(line)).text).toBe(line)
})

test('keeps every byte of an ordinary log, and of noise', async () => {
  const log = Buffer.concat([Buffer.from(buildLog(3e6)), noise(1e6, 1)])
  const { bytes, findings } = await redact(log)
  expect([sha256(bytes), findings]).toEqual([sha256(log), []])
})
