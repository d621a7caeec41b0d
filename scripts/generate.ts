// Writes the parts of docs/ that come from action.yml and the source.
import { readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { parse } from 'yaml'
import * as z from 'zod'
import { configSchema } from '../src/config/schema.js'
import { table } from '../src/base/markdown.js'
import { RULES } from '../src/redact/rules.js'

type Described = Record<string, { description: string; default?: string }>

const code = (text: string) => `\`${text}\``

async function write(filepath: string, text: string) {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }))
}

/** Replaces what stands between `<!-- generated: NAME -->` and `<!-- end -->`. */
async function fill(path: string, name: string, text: string) {
  const [page, section] = [
    readFileSync(path, 'utf8'),
    new RegExp(`(?<=<!-- generated: ${name} -->)[^]*?(?=<!-- end -->)`),
  ]
  if (!section.test(page)) throw new Error(`${path} has no place for ${name}`)
  await write(
    path,
    page.replace(section, () => `\n\n${text}\n\n`),
  )
}

const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8')) as Record<string, Described>
const inputRows = Object.entries(inputs).map(([name, input]) => [
  code(name),
  input.default ? code(input.default) : '',
  input.description,
])
const outputRows = Object.entries(outputs).map(([name, { description }]) => [code(name), description])
await fill('docs/action.md', 'inputs', table(['Input', 'Default', 'Meaning'], inputRows))
await fill('docs/action.md', 'outputs', table(['Output', 'Meaning'], outputRows))

const ruleRows = RULES.map(({ name, triggers }) => [
  code(name),
  triggers.length > 4
    ? `${triggers.slice(0, 4).map(code).join(' ')} and ${triggers.length - 4} more`
    : triggers.map(code).join(' '),
])
await fill('docs/redaction-rules.md', 'rules', table(['Rule', 'Looked for at'], ruleRows))

const schema = z.toJSONSchema(configSchema, {
  io: 'input',
  target: 'draft-7',
  // zod cannot see the shorter forms that are rewritten before a value is checked.
  override({ jsonSchema }) {
    const { shortForms, ...usual } = jsonSchema
    if (!Array.isArray(shortForms)) return
    for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key)
    Object.assign(jsonSchema, { description: usual.description, anyOf: [usual, ...shortForms] })
  },
})
await write('docs/config.schema.json', JSON.stringify({ title: 'ci-archiver config', ...schema }, undefined, 2))
