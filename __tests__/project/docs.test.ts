import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { marked } from 'marked'

const read = (path) => readFileSync(path, 'utf8')
const pages = [...readdirSync('.'), ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
)

function listTokens(page, type) {
  const found = []
  void marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (token.type === type) found.push(token)
  })
  return found
}

/** As GitHub makes them. */
const listAnchors = (page) =>
  listTokens(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const listLinks = (page) =>
  [...listTokens(page, 'link'), ...listTokens(page, 'image')]
    .filter(({ href }) => !/^\w+:/.test(href))
    .map(({ href }) => {
      const [file, anchor] = href.split('#')
      return { href, anchor, path: file ? join(dirname(page), file) : page }
    })

test.each(pages)('every link in %s leads to a file and a heading', (page) => {
  const isBroken = ({ path, anchor }) => !existsSync(path) || (anchor && !listAnchors(path).includes(anchor))
  expect(listLinks(page).filter(isBroken)).toEqual([])
})

test('every page is linked from another', () => {
  const linked = pages.flatMap((page) => listLinks(page).filter(({ path }) => path !== page)).map(({ path }) => path)
  expect(pages.filter((page) => !linked.includes(page))).toEqual([])
})

test('the messages that the troubleshooting page quotes are in the code', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))
  const code = files.map((name) => read(`src/${name}`)).join('\n')
  const quotes = listTokens('docs/troubleshooting.md', 'blockquote')
  const phrases = quotes.flatMap(({ text }) => text.split('…')).map((phrase) => phrase.trim())
  expect(quotes.length).toBeGreaterThan(10)
  expect(phrases.filter((phrase) => !code.includes(phrase))).toEqual([])
})
