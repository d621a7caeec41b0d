import { createHash } from 'node:crypto'

export const REPO = 'example/rocket'
export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]

export const ago = (milliseconds: number) => new Date(Date.now() - milliseconds).toISOString().replace(/\.\d+/, '')
export const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest('hex')
export const commitId = (seed: unknown) => sha256(String(seed)).slice(0, 40)

export const HEX = '0123456789abcdef'
export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'
export const LOWER = 'abcdefghijklmnopqrstuvwxyz0123456789'
export const MIXED = `ABCDEFGHIJKLMNOPQRSTUVWXYZ${LOWER}`

export const noise = (length: number, seed: unknown) =>
  createHash('shake256', { outputLength: length }).update(`${length} ${seed}`).digest()

/** Tokens are made at run time, so that no scanner finds one in the repository. */
export const random = (length: number, alphabet = MIXED, seed: unknown = '') =>
  Array.from(noise(length, seed), (byte) => alphabet[byte % alphabet.length]).join('')

export const githubToken = (seed: unknown = '') => `ghp_${random(36, MIXED, seed)}`
export const stars = (text: string) => '*'.repeat([...text].length)

/** What each stand-in accepts. */
export const TOKENS = Object.fromEntries(
  ['github', 'travis', 'appveyor', 'circleci', 'gitlab', 'elsewhere'].map((name) => [name, random(30, MIXED, name)]),
)

/** About `bytes` of a build's output, with timestamps, colours, addresses and hashes. */
export function buildLog(bytes: number, seed: unknown = '') {
  const words = ['engine', 'session', 'token', 'orbit', 'fuel', 'keyring', 'launch', 'telemetry']
  const dice = noise(Math.ceil(bytes / 10) + 4, seed)
  let log = ''
  for (let at = 0; log.length < bytes; at += 4) {
    const [kind, one, two, number] = dice.subarray(at, at + 4)
    const [a, b] = [words[one % words.length], words[two % words.length]]
    const forms = [
      `\x1b[32mok\x1b[0m ${number} - ${a} accepts a ${b} (${one} ms)`,
      `npm http fetch GET 200 https://packages.example.test/${a}-${b}/-/${a}-${one % 9}.${two % 20}.0.tgz ${number}ms`,
      `   Compiling ${a}_${b} v0.${one}.${two % 9} (/build/rocket/crates/${a})`,
      `src/${a}/${b}.ts(${number},${two % 80}): warning: '${b}' is declared but never read`,
      number % 8 === 0 ? `Checking out ${commitId(`${seed} ${at}`)}` : `##[group]Test ${a} with ${b}`,
    ]
    log += `${new Date(1.79e12 + at * 7).toISOString().replace('Z', `${number + 1000}Z`)} ${forms[kind % forms.length]}\n`
  }
  return log
}
