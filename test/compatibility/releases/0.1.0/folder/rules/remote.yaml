# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri465985e6792f81bd
name: Remote
match:
  path: /remote
action: map-remote
config:
  targetUrl: https://127.0.0.1:42093/v2
  preserveQuery: false
