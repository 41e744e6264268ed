# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri4b203e8923132d99
name: Slow
match:
  path: /long
action: throttle
config:
  bytesPerSecond: 1000000
