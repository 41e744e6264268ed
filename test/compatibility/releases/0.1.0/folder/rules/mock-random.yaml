# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rha6b6044f86d4e15b
name: Mock /random
priority: 200
match:
  path: /random
probability: 0.4
action: mock
config:
  status: 503
