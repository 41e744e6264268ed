# yaml-language-server: $schema=../rule.schema.json

name: Default
priority: 0
match: {}
action: proxy
