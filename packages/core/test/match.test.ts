import { decide } from '../src';
import { callOf, tableOf, winner } from './fixtures';

const matches = (match, request) => winner([{ match }], request) !== undefined;

describe('path', () => {
  test.each([
    ['/users', ['/users', '/users?x=1', '/%75sers'], ['/users/', '/Users', '/users/1', '//users', '/user']],
    ['/', ['/', '', '?a=1'], ['//', '/a']],
    ['/u/:id', ['/u/1', '/u/a%2Fb', '/u/a:b'], ['/u/', '/u', '/u/1/', '/u/a/b']],
    ['/u/{id}:block', ['/u/7:block', '/u/a:b:block', '/u/7%3Ablock'], ['/u/:block', '/u/7:activate']],
    ['/f/{name}.{type}', ['/f/a.b', '/f/a.b.c'], ['/f/a', '/f/.b', '/f/a./b']],
    ['/a/*', ['/a/', '/a/b', '/a/b/c'], ['/a', '/ab']],
    ['*.json', ['/a.json', '/a/b.json'], ['/a.jsonp', '/ajson']],
    ['/a/*/:id/z', ['/a/b/c/1/z', '/a/%0A/1/z'], ['/a/1/z', '/a/b//z']],
    ['/ab*ba', ['/abba', '/ab/ba'], ['/aba']],
    ['/café', ['/caf%C3%A9', '/caf%c3%a9'], ['/caf%E9', '/cafe']],
    ['/caf%C3%A9', ['/café'], ['/caf%25C3%25A9']],
    ['/a%2Fb', ['/a%2fb'], ['/a/b', '/a%252Fb']],
    ['/a%2Ab', ['/a*b'], ['/axb']],
    ['/100%', ['/100%', '/100%25'], ['/100']],
    ['/test(data).+', ['/test(data).+'], ['/testdata', '/test(data)x+']],
    ['^/v\\d+/users$', ['/v12/users'], ['/v/users', '/v1/users/1']],
    ['^/items?$', ['/item', '/items'], ['/ite']],
    ['^/a|/b', ['/a', '/x/b'], ['/x']],
    [{ regex: 'USERS', ignoreCase: true }, ['/v1/users/1'], ['/v1']],
  ])('%j', (path, hits, misses) => {
    expect([...hits, ...misses].filter((called) => matches({ path }, { path: called }))).toEqual(hits);
  });

  test('a pattern that would make a backtracking engine run for years just fails', () => {
    const path = `/${'a'.repeat(5000)}!`;
    expect(matches({ path: '^/(a+)+$' }, { path })).toBe(false);
    expect(matches({ path: `/${'*a'.repeat(50)}` }, { path })).toBe(false);
    expect(matches({ path: '/{a}a{b}a{c}a{d}a{e}a*b*!' }, { path })).toBe(false);
  });
});

const target = 'https://API.example.com:8443/v2/';
const form = { 'content-type': 'application/x-www-form-urlencoded' };
const multipart = (body) => ({ body, headers: { 'content-type': 'multipart/form-data; boundary="b"' } });

test.each([
  [{}, { method: 'PURGE', path: '/any' }, true],
  [{ method: 'post' }, { method: 'POST' }, true],
  [{ method: ['GET', 'put'] }, { method: 'PUT' }, true],
  [{ method: '*' }, { method: 'DELETE' }, true],
  [{ method: 'GET' }, { method: 'HEAD' }, false],
  [{ method: 'GET', path: '/a' }, { path: '/b' }, false],
  [{ direction: 'in' }, {}, true],
  [{ direction: 'out' }, {}, false],

  [{ url: 'https://api.example.com:8443/v2/a' }, { target, path: '/a?x=1' }, true],
  [{ url: 'https://api.example.com:8443/v2/a?x=*' }, { target, path: '/a?x=1' }, true],
  [{ url: 'https://api.example.com:8443/v2/a?x=*' }, { target, path: '/a' }, false],
  [{ url: 'https://api.example.com:8443/v2/café' }, { target, path: '/caf%C3%A9' }, true],
  [{ url: 'https://api.example.com:8443/v2/caf%C3%A9' }, { target, path: '/caf%C3%A9' }, true],
  [{ url: 'HTTPS://Api.Example.com:443/A*' }, { target: 'https://api.example.com', path: '/Ab' }, true],
  [{ url: 'HTTPS://Api.Example.com:443/A*' }, { target: 'https://api.example.com', path: '/ab' }, false],
  [{ url: 'https://bücher.example' }, { target: 'https://bücher.example' }, true],
  [{ url: 'https://api.example.com*A' }, { target, path: '/A' }, true],
  [{ url: '/v2/a' }, { target, path: '/a' }, false],
  [{ url: '*/a' }, { path: '/a' }, true],
  [{ url: '^https://api\\.example\\.com.*/a$' }, { target, path: '/a?x' }, true],
  [{ host: '*.EXAMPLE.com' }, { target }, true],
  [{ host: 'api.example.com:443' }, { target }, true],
  [{ host: 'example.com' }, { target }, false],
  [{ host: '[::1]:80' }, { target: 'http://[::1]:9000' }, true],

  [{ headers: { 'X-Key': 'sk_*' } }, { headers: { 'x-KEY': 'sk_1' } }, true],
  [{ headers: { 'x-key': 'sk_*' } }, { headers: { 'x-key': 'SK_1' } }, false],
  [
    { headers: { 'x-user': '日本*' } },
    { headers: { 'x-user': Buffer.from('日本語').toString('latin1') } },
    true,
  ],
  [{ headers: { 'x-user': 'José' } }, { headers: { 'x-user': 'Jos\xe9' } }, true],
  [{ headers: { 'x-key': '*' } }, {}, false],
  [{ headers: { 'x-key': 'b' } }, { headers: { 'x-key': ['a', 'b'] } }, true],
  [{ headers: { 'x-key': null } }, {}, true],
  [{ headers: { 'x-key': null } }, { headers: { 'x-key': '' } }, false],
  [{ headers: { 'content-type': 'text/html' } }, { headers: { 'Content-Type': 'Text/HTML; a=b' } }, true],
  [{ headers: { 'content-type': 'text/html; a=b' } }, { headers: { 'content-type': 'text/html;a=b' } }, true],
  [{ headers: { 'content-type': 'text/html; a=b' } }, { headers: { 'content-type': 'text/html' } }, false],
  [{ query: { q: 'a b' } }, { path: '/?q=a+b' }, true],
  [{ query: { q: '2' } }, { path: '/?q=1&q=2' }, true],
  [{ query: { q: '^\\d+$' } }, { path: '/?q=1x' }, false],
  [{ query: { q: null } }, { path: '/?q' }, false],
  [{ query: { constructor: null } }, { path: '/?q' }, true],

  [{ bodyContains: 'a*b' }, { body: 'xa*by' }, true],
  [{ bodyContains: 'a*b' }, { body: 'ab' }, false],
  [
    { bodyContains: 'é' },
    { body: Uint8Array.of(0xe9), headers: { 'content-type': 'text/plain; charset=iso-8859-1' } },
    true,
  ],
  [{ json: { a: { b: 1 } } }, { body: '{"a":{"b":1.0,"c":2}}' }, true],
  [{ json: { a: 1 } }, { body: '{"a":1' }, false],
  [{ json: { a: 1 } }, { body: '{"a":1}', headers: form }, true],
  [{ json: { amount: 20, meta: { id: 'a b' } } }, { body: 'amount=20&meta[id]=a+b', headers: form }, true],
  [{ json: { items: [{ price: 'p' }] } }, { body: 'items[3][price]=p', headers: form }, true],
  [{ json: { items: [{ price: 'p' }] } }, { body: 'items[0][price]=p', headers: form }, true],
  [{ json: { amount: 20 } }, { body: 'amount=21', headers: form }, false],
  [
    { json: { amount: 20 } },
    multipart('--b\r\ncontent-disposition: form-data; name=amount\r\n\r\n20\r\n--b--'),
    true,
  ],
  [
    { json: { amount: 20 } },
    multipart('--b\r\ncontent-disposition: form-data; name=amount\r\n\r\n20'),
    false,
  ],
])('%j against %j: %s', (match, request, result) => {
  expect(matches(match, request)).toBe(result);
});

test('the body is asked for only by a rule that matches in every other way', () => {
  const table = tableOf([
    { match: { path: '/search', bodyContains: 'x' } },
    { match: { path: '/echo' }, config: { body: "{{$reqBody['a']}}" } },
    { name: 'rest', isDefault: true, action: 'proxy' },
  ]);
  const decideOn = (path) => decide(table, callOf({ path, body: null }));
  expect(decideOn('/search')).toEqual({ kind: 'needs-body' });
  expect(decideOn('/echo')).toEqual({ kind: 'needs-body' });
  expect(decideOn('/upload').plan.answer.id).toBe('rest');
});
