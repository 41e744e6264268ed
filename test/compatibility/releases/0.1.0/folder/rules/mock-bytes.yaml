# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rgc7ce6ad97f93aa49
name: Mock /bytes
match:
  path: /bytes
action: mock
config:
  bodyBase64: AAEC/w==
