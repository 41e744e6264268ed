# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri99a2036250616bf1
name: Shaped
match:
  path: /shaped
action: proxy
config:
  shape:
    setStatus: 202
