format: cplanar-instance/1
vertices: [v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13]
edges:
  - [v0, v1]
  - [v0, v2]
  - [v0, v3]
  - [v0, v6]
  - [v0, v11]
  - [v1, v6]
  - [v1, v7]
  - [v1, v8]
  - [v1, v10]
  - [v1, v12]
  - [v1, v13]
  - [v2, v4]
  - [v2, v9]
  - [v3, v5]
  - [v3, v7]
  - [v3, v12]
  - [v3, v13]
  - [v4, v7]
  - [v4, v10]
  - [v4, v11]
  - [v5, v7]
  - [v6, v9]
  - [v8, v10]
  - [v8, v12]
  - [v8, v13]
  - [v9, v12]
  - [v10, v11]
  - [v10, v12]
clusters:
  c0: {vertices: [v0, v6, v9, v11]}
  c2: {parent: c0, vertices: [v2, v7]}
  c1: {vertices: [v1]}
  c3: {vertices: [v3, v5]}
  c4: {vertices: [v4, v8, v10, v12, v13]}
