format: cplanar-instance/1
vertices: [p0, w0, p1, x0, p2, y0, p3, z0, q0, w1, q1, x1, q2, y1, q3, z1, r0, w2, r1, x2, r2, y2, r3, z2]
edges:
  - [p0, w0]
  - [p1, x0]
  - [p2, y0]
  - [p3, z0]
  - [q0, w1]
  - [q1, x1]
  - [q2, y1]
  - [q3, z1]
  - [r0, w2]
  - [r1, x2]
  - [r2, y2]
  - [r3, z2]
clusters:
  most: {vertices: []}
  P: {parent: most, vertices: [p0, p1, p2, p3]}
  W: {parent: most, vertices: [w0, w1, w2]}
  X: {parent: most, vertices: [x0, x1, x2]}
  Y: {parent: most, vertices: [y0, y1, y2]}
  Q: {parent: most, vertices: [q0, q1, q2, q3]}
  R: {parent: most, vertices: [r0, r1, r2, r3]}
