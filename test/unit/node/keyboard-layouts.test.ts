// The layout ids and the form of the listing are recalled from Windows.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { listsAltGrLayout } from '../../../src/node/keyboard-layouts';

const section = (name: string, values: Record<string, string>) =>
  `\r\nHKEY_CURRENT_USER\\Keyboard Layout\\${name}\r\n` +
  Object.entries(values)
    .map(([value, id]) => `    ${value}    REG_SZ    ${id}\r\n`)
    .join('');

it("tells from the registry whether one of the user's layouts has AltGr", () => {
  const [us, german, usInternational, dvorak] = ['00000409', '00000407', '00020409', '00010409'];
  const substituted = (id: string) => section('Preload', { 1: 'd0010409' }) + section('Substitutes', { d0010409: id });
  assert.equal(listsAltGrLayout(section('Preload', { 1: us })), false);
  assert.equal(listsAltGrLayout(section('Preload', { 1: us, 2: german })), true);
  assert.equal(listsAltGrLayout(substituted(usInternational)), true);
  assert.equal(listsAltGrLayout(substituted(dvorak)), false);
  assert.equal(listsAltGrLayout(section('Toggle', { Hotkey: '1' })), undefined);
});
