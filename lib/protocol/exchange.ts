/**
 * The types from which the message tables are built. A table is an interface that maps the name of each request to an
 * `Exchange`, so that senders and handlers are checked against the same declaration.
 */

/** A request's parameters, and the result that its sender receives. */
export interface Exchange<Params = undefined, Result = undefined> {
  params: Params;
  result: Result;
}

/** The arguments that follow a request's name. A request with no parameters has none. */
export type ParamsOf<Request extends Exchange<unknown, unknown>> = Request['params'] extends undefined
  ? []
  : [params: Request['params']];

/** A request with no result may be handled by a function that resolves with anything. */
type HandlerResult<Result> = [Result] extends [undefined] ? Promise<unknown> : Promise<Result>;

/** A handler for each request of a table. `Context` is what the receiver knows besides the parameters. */
export type Handlers<Table extends { [Name in keyof Table]: Exchange<unknown, unknown> }, Context> = {
  [Name in keyof Table]: (params: Table[Name]['params'], context: Context) => HandlerResult<Table[Name]['result']>;
};

/** Any message of a table, as a union discriminated by `type`. */
export type MessageOf<Table extends { [Name in keyof Table]: Exchange<unknown, unknown> }> = {
  [Name in keyof Table]: { type: Name; params: Table[Name]['params'] };
}[keyof Table];
