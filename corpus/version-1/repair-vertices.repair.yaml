format: cplanar-repair/1
scope: given-embedding
delete: vertices
deleted:
  - a
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    b: [inside, c]
    c: [b]
    inside: [b, outside]
    outside: [inside]
  saturating_edges:
    - {u: inside, v: outside}
    - {u: inside, v: b}
lower_bound: 1
inequalities:
  -
    rule: obstruction
    edges: [[a, c], [a, b], [b, c], [a, inside], [a, outside]]
    clusters: [ring]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: given-embedding, reason: hole, cluster: ring, cycle: [{u: b, v: a}, {u: a, v: c}, {u: c, v: b}], left: inside, right: outside}
parts:
  -
    bound: 1
    unit: 1
    tree:
      - {sum: [[0, 1]]}
