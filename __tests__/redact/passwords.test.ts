import { MIXED, random, stars } from '../support/fakes.js'
import { redact, remains } from '../support/redacting.js'

const PRINTABLE = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index))

const json = (text) => JSON.stringify(text).slice(1, -1)
const shell = (text) => text.replaceAll("'", "'\\''")
const hexCode = (character) => character.charCodeAt(0).toString(16).toUpperCase()
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#x27;' }
const html = (text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character])
const dotnet = (text) => text.replace(/["'+<>&`\\]/g, (character) => `\\u00${hexCode(character)}`)
const plain = (text) => text

/** For each form: a line with `§` in the password's place, and how the password is escaped there. */
const FORMS = {
  'an environment variable': ['DB_PASSWORD=§', plain],
  "a step's environment": ['  API_TOKEN: §', plain],
  'quotes that escape nothing': ['DB_PASSWORD="§"', plain],
  "a shell's trace": ["+ export DB_PASSWORD='§' CI=1", shell],
  "Python's quoting for a shell": ["deploy --password '§' -v", (text) => text.replaceAll("'", `'"'"'`)],
  'declare -p': ['declare -x DB_PASSWORD="§"', (text) => text.replace(/["$`\\]/g, '\\$&')],
  JSON: ['{"password":"§","user":"bot"}', json],
  'JSON inside JSON': [String.raw`{"body":"{\"password\":\"§\"}"}`, (text) => json(json(text))],
  ".NET's JSON": ['{"clientSecret":"§"}', dotnet],
  'a list of variables in JSON': ['["CI=1","DB_PASSWORD=§","PATH=/usr/bin"]', json],
  "Python's repr": ["{'password': '§', 'port': 5432}", (text) => text.replace(/['\\]/g, '\\$&')],
  YAML: ["password: '§'", (text) => text.replaceAll("'", "''")],
  'JSON in HTML': ['<pre>{&quot;password&quot;: &quot;§&quot;}</pre>', (text) => html(json(text))],
  XML: ['<password>§</password>', html],
  "a command's argument": ["docker login -u bot -p '§' registry.example.test", shell],
  'an argument without quotes': ['docker login -u bot -p § registry.example.test', plain],
  "a URL's parameter": ['GET /login?password=§ HTTP/1.1', encodeURIComponent],
  'a masked value': ['::add-mask::§', plain],
  "Playwright's call log": [`- waiting for getByLabel('Password')\n- fill("§")`, json],
}

// About 1 such password in 600 is missed, mostly because it reads like words or code. None of these 100 is.
const PASSWORDS = Array.from({ length: 100 }, (_, seed) => random(20, PRINTABLE, seed))

test.each(Object.entries(FORMS))('no 8 characters of a generated password survive in %s', async (_, [form, escape]) => {
  const [before, after] = form.split('§')
  for (const password of PASSWORDS) {
    const { text } = await redact(`${before}${escape(password)}${after}\n`)
    const shown = text.slice(before.length, before.length + escape(password).length)
    expect({ password, remains: remains(shown, escape(password)) }).toEqual({ password, remains: [] })
    expect(text).toBe(`${before}${shown}${after}\n`)
  }
})

test.each(Object.entries(FORMS))('a password with any one symbol is blanked whole in %s', async (_, [form, escape]) => {
  const [before, after] = form.split('§')
  for (const symbol of PRINTABLE.match(/\W/g)) {
    const printed = escape(random(4) + symbol + random(16))
    expect((await redact(before + printed + after)).text).toBe(before + stars(printed) + after)
  }
})

test.each([
  ['any printable character', PRINTABLE],
  ["a password manager's few symbols", `${MIXED}!@#$%^&*`],
  ['small letters, digits and symbols', 'abcdefghijklmnopqrstuvwxyz0123456789!@#$%^&*(-_=+)'],
])('of short passwords with %s, under 2%% are missed', async (_, alphabet) => {
  const passwords = Array.from({ length: 1000 }, (_, seed) => random(12, alphabet, seed))
  const { text } = await redact(passwords.map((password) => `DB_PASSWORD=${password}\n`).join(''))
  expect(passwords.filter((password) => remains(text, password).length > 0).length).toBeLessThan(20)
})

test('an escaped ampersand ends a value only where a field follows', async () => {
  const [start, rest] = [random(16), random(12, MIXED, 'rest')]
  expect((await redact(`?token=${start}%26${rest}`)).text).toBe(`?token=${stars(`${start}%26${rest}`)}`)
  expect((await redact(`?next=%3Ftoken%3D${start}%26page%3D2`)).text).toBe(
    `?next=%3Ftoken%3D${stars(start)}%26page%3D2`,
  )
})

test('a blank inside quotes belongs to a generated password, and ends any other value', async () => {
  const password = `${random(5)} ${random(14)}`
  expect((await redact(`password: "${password}"`)).text).toBe(`password: "${stars(password)}"`)
  expect((await redact(`token: "${random(20)} has expired"`)).text).toBe(`token: "${'*'.repeat(20)} has expired"`)
})
