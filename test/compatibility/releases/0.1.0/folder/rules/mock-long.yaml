# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rgc23ae2b4058dc17d
name: Mock /long
match:
  path: /long
action: mock
config:
  bodyFrom:
    text: bodies/mock-long.txt
