format: cplanar-repair/1
scope: given-embedding
delete: edges
deleted:
  - [b, c]
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    a: [b, centre, c]
    b: [centre, a]
    c: [a, centre]
    centre: [a, b, c]
  saturating_edges: []
lower_bound: 1
inequalities:
  -
    rule: obstruction
    edges: [[a, b], [b, c], [a, c], [a, centre]]
    clusters: [rim]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: given-embedding, reason: outer-face, cluster: rim, vertex: centre}
parts:
  -
    bound: 1
    unit: 1
    tree:
      - {sum: [[0, 1]]}
