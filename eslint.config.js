import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // Only the two entry points touch the environment or print; the rest is handed what it needs.
    files: ['src/**/*.ts'],
    ignores: ['src/action/**', 'src/cli/**', 'src/index.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['env', 'stdout', 'stderr'].map((property) => ({ object: 'process', property })),
      ],
    },
  },
  {
    // Tests carry no type annotations, so the rules that need types would only report `any`.
    files: ['__tests__/**/*.ts', 'scripts/**/*.ts'],
    extends: [typescript.configs.strict],
    languageOptions: { globals: globals.jest },
  },
)
