/** Bad input. The message is the command line's. */
export class InputError extends Error {
  override name = "InputError";
}

/** A limit was reached before there was a result. This says nothing about the graph. */
export class Undecided extends Error {
  override name = "Undecided";
}

/** A fault in cplanar, such as an answer that its checker refuses. */
export class InternalError extends Error {
  override name = "InternalError";
}
