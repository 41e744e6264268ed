# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rie137d54d87d7f708
name: Limited
match:
  path: /bytes
action: rate-limit
config:
  limit: 1
  windowMs: 60000
