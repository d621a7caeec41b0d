import { compileTemplate } from '../../src/paths/template.js'

const timestamp = { time: new Date('2027-01-03T09:05:07Z'), local: false }
const fields = { commit: 'abcdef0123', number: '42', index: 7, timestamp }
const render = (source, vars = {}) =>
  compileTemplate(source, { placeholders: [...Object.keys(fields), 'absent'], vars }).render(fields)

test.each([
  ['{commit[:7]}/{commit[-4:]}/{commit[2]}/{commit[::-3]}', 'abcdef0/0123/c/30da'],
  ['{number:0>4}/{number:_^5}/{number:4}|/{index:03}/{commit:.2}', '0042/_42__/42  |/007/ab'],
  ['{timestamp}', '2027-01-03 09:05:07+00:00'],
  ['{timestamp:%Y-%b-%d %a %-H %I%p %j %G-W%V %U %z %%}', '2027-Jan-03 Sun 9 09AM 003 2026-W53 01 +0000 %'],
  ['{timestamp.month:02}', '01'],
  ['{{{number}}}/{absent}', '{42}/UNK'],
])('%s gives %s', (source, expected) => {
  expect(render(source)).toBe(expected)
})

test('vars use each other, and only those used are expanded', () => {
  expect(render('{outer[:4]}', { outer: 'n{inner}', inner: '{number}-x', unused: '{nonsense}' })).toBe('n42-')
})

test.each([
  ['{comit}', /unknown placeholder "\{comit\}". Did you mean "commit"/],
  ['{a}', /cycle: a -> b -> a/],
  ['{number', /no partner/],
  ['{commit[a]}', /not a slice/],
  ['{timestamp:%Q}', /unknown time format/],
  ['../{number}', /inside the archive/],
  ['/{number}', /inside the archive/],
  ['{many}', /over 1000 placeholders/],
])('refuses %s', (source, message) => {
  const vars = { a: '{b}', b: '{a}', many: '{some}'.repeat(40), some: '{number}'.repeat(40) }
  expect(() => render(source, vars)).toThrow(message)
})
