import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.spec.ts', 'test/**'];

export default defineConfig(
  { ignores: ['dist', 'coverage', 'data', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/static/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    ignores: tests,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['src/radio/**', 'src/rules/**'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'Pass the time in.' },
        { selector: 'MemberExpression[property.name=/^(now|Now|random)$/]', message: 'Law and physics are pure.' },
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
