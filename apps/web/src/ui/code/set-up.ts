import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Language } from './language-names';

const LANGUAGES: Record<Language, () => Extension> = { json, xml, html, javascript, css, text: () => [] };

const highlighting = HighlightStyle.define([
  { tag: [tags.propertyName, tags.attributeName], color: 'var(--blue)' },
  { tag: [tags.string, tags.attributeValue, tags.regexp], color: 'var(--green)' },
  { tag: [tags.number, tags.unit, tags.className], color: 'var(--amber)' },
  { tag: [tags.keyword, tags.bool, tags.null, tags.tagName], color: 'var(--accent)' },
  { tag: [tags.comment, tags.meta, tags.punctuation], color: 'var(--faint)' },
]);

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;

const theme = EditorView.theme({
  '&': { flex: '1', minHeight: '0', fontSize: 'var(--text-sm)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    flex: '1',
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.6',
  },
  '.cm-content': { padding: '6px 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '30px', fontSize: 'var(--text-xs)', lineHeight: '19.2px' },
  '.cm-placeholder': { color: 'var(--faint)' },
  '.cm-foldPlaceholder': {
    background: 'var(--hover)',
    color: 'var(--muted)',
    border: 'none',
    padding: '0 4px',
  },
  '&.cm-focused .cm-matchingBracket': { background: tint('accent', 18) },
  '.cm-searchMatch': { background: tint('amber', 25) },
  '.cm-panels': { background: 'var(--canvas)', color: 'var(--ink)', borderColor: 'var(--line)' },
  '.cm-textfield, .cm-button': {
    background: 'var(--surface)',
    border: '1px solid var(--line-strong)',
    borderRadius: '4px',
    fontSize: 'var(--text-sm)',
  },
  '.cm-tooltip': {
    background: 'var(--raised)',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-mono)', padding: '4px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 6px', borderRadius: '4px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--selected)', color: 'var(--ink)' },
  '.cm-completionDetail': { color: 'var(--faint)', fontFamily: 'var(--font-sans)', fontStyle: 'normal' },
  '&.cm-merge-a .cm-changedLine': { background: tint('red', 8) },
  '&.cm-merge-b .cm-changedLine': { background: tint('green', 8) },
  '&.cm-editor.cm-merge-a .cm-changedText': { background: 'var(--red-soft)', boxShadow: '0 1px var(--red)' },
  '&.cm-editor.cm-merge-b .cm-changedText': {
    background: 'var(--green-soft)',
    boxShadow: '0 1px var(--green)',
  },
  '.cm-collapsedLines': {
    background: 'var(--canvas)',
    color: 'var(--faint)',
    fontFamily: 'var(--font-sans)',
  },
  // Our fonts have no glyph for the mark that the library puts on either side.
  '.cm-collapsedLines:before, .cm-collapsedLines:after': { display: 'none' },
});

/** What the editor and the difference view share. */
export function setUp(language: Language, label: string): Extension {
  return [
    theme,
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(highlighting),
    LANGUAGES[language](),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}
