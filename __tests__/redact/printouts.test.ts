import { commitId, HEX, MIXED, random, stars } from '../support/fakes.js'
import { redact } from '../support/redacting.js'
import { LOOKALIKES, PRINTOUTS } from './printouts.js'

const MAKERS = {
  '§': (seed) => random(32, MIXED, seed),
  '¤': (seed) => [8, 4, 4, 4, 12].map((length, at) => random(length, HEX, seed + at)).join('-'),
  '¶': (seed) => random(64, HEX, seed),
  '†': commitId,
}
const filled = (form) => form.replace(/[§¤¶†]/g, (sign, at) => MAKERS[sign](`${form}${at}`))
const blanked = (form) => form.replace(/«(.*?)»|[§¤¶]/g, (sign, spelled) => stars(filled(spelled ?? sign)))

const FRAMES = {
  bare: (text) => text,
  "under GitHub's stamps": (text) => text.replace(/^/gm, '2026-05-01T10:00:00.1234567Z '),
  "under AppVeyor's stamps": (text) => text.replace(/^/gm, '[00:01:07] ').replaceAll('\n', '\r\n'),
  'in colour': (text) => text.replace(/^.*$/gm, '\x1b[36;1m$&\x1b[0m'),
}

describe.each(Object.entries(FRAMES))('%s', (_, frame) => {
  const log = (text) => `${frame(`before\n${text}\nafter`)}\n`
  const redacted = (texts) => Promise.all(texts.map(async (text) => (await redact(text)).text))

  test.each(Object.entries(PRINTOUTS))('%s lose their secrets and nothing else, once and for all', async (_, forms) => {
    const expected = forms.map((form) => log(blanked(form)))
    expect(await redacted(forms.map((form) => log(filled(form).replace(/[«»]/g, ''))))).toEqual(expected)
    expect(await redacted(expected)).toEqual(expected)
  })

  test('what only looks secret stays', async () => {
    const logs = LOOKALIKES.map((form) => log(filled(form)))
    expect(await redacted(logs)).toEqual(logs)
  })
})

test.each([
  '\x1b[34mname\x1b[0m: \x1b[32mAPI_TOKEN\x1b[0m\nvalue: §',
  'name: API_TOKEN\n\x1b[34mvalue\x1b[0m: \x1b[32m§\x1b[0m',
  '\x1b[34mpassword\x1b[0m: |\n  §',
])('finds a pair of which one line is coloured: %j', async (form) => {
  expect((await redact(filled(form))).text).toBe(blanked(form))
})
