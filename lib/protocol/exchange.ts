/** A request's parameters, and what its sender gets back. */
export interface Exchange<Params = undefined, Result = undefined> {
  params: Params;
  result: Result;
}

/** The arguments that follow a request's name. A request with no parameters has none. */
export type ParamsOf<Request extends Exchange<unknown, unknown>> = Request['params'] extends undefined
  ? []
  : [params: Request['params']];

/** A function for each request of a table. `Context` is what the receiver knows besides the parameters. */
export type Handlers<Table extends { [Name in keyof Table]: Exchange<unknown, unknown> }, Context> = {
  [Name in keyof Table]: (params: Table[Name]['params'], context: Context) => Answer<Table[Name]['result']>;
};

type Answer<Result> = [Result] extends [undefined] ? Promise<unknown> : Promise<Result>;

/** Any message of a table, as a union that its `type` tells apart. */
export type MessageOf<Table extends { [Name in keyof Table]: Exchange<unknown, unknown> }> = {
  [Name in keyof Table]: { type: Name; params: Table[Name]['params'] };
}[keyof Table];
