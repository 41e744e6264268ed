# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh993fb2676ed25837
name: Blocked
match:
  path: /blocked
action: block
