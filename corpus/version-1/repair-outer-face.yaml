format: cplanar-instance/1
rotation:
  a: [b, centre, c]
  b: [c, centre, a]
  c: [a, centre, b]
  centre: [a, b, c]
outer_face: {u: a, v: b}
clusters:
  rim: {vertices: [a, b, c]}
