# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6s9f68f7aef97d470dd
match:
  path: /digits
action: mock
config:
  body:
    z: 9007199254740993
    "2": 0.00
