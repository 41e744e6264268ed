# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhd9e61afb6b03ebd6
name: Mock /off
enabled: false
match:
  path: /off
action: mock
config:
  body: never
