# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri19fa5f0ede15d62d
name: Signed in
match:
  path: /real
action: modify-request
config:
  setHeaders:
    x-key: "{{$var['signing']}}"
