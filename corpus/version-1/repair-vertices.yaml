format: cplanar-instance/1
rotation:
  a: [b, inside, c, outside]
  b: [c, a]
  c: [a, b]
  inside: [a]
  outside: [a]
clusters:
  ring: {vertices: [a, b, c]}
