# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh01bf25c699f06c9f
name: Jitter
match:
  path: /random-tail
action: delay
config:
  delay: 2
  variance: 1
