// Bundles the viewer's pages, which run in the browser, into dist/viewer/.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'

const SOURCE = 'src/web/browser'
const TARGET = 'dist/viewer'

const { metafile } = await build({
  entryPoints: [`${SOURCE}/app.tsx`, `${SOURCE}/styles/app.css`],
  entryNames: '[name]',
  outdir: TARGET,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  metafile: true,
})
for (const name of ['index.html', 'icon.svg']) copyFileSync(`${SOURCE}/${name}`, `${TARGET}/${name}`)

const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => /^node_modules\/[^/]+/.exec(path) ?? []))
const licences = [...packages].sort().map((folder) => {
  const fileName = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  return `${folder.replace('node_modules/', '')}\n${readFileSync(`${folder}/${fileName}`, 'utf8')}`
})
writeFileSync(`${TARGET}/licenses.txt`, licences.join('\n\n'))
