// The worker's code as text: a page that is opened as a file may not load a worker from another.
declare module "compiled:worker" {
  const source: string;
  export default source;
}

declare module "*.gv" {
  const text: string;
  export default text;
}
